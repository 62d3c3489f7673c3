package dev.streamfuse.core.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.function.Callback;
import java.util.function.Consumer;

/**
 * The step of a reduction that starts from its first element.
 *
 * @param method the library method's name: one that starts with min or max takes a comparator
 */
public record Reducer(String method, Callback callback) {
  /** The last argument writes the note that there now is a result. */
  public void add(Code code, Expr found, Expr result, Value element, Consumer<Code> markFound) {
    code.ifElse(
        found,
        later -> combine(later, result, element),
        first -> {
          first.assign(result, element.get(first));
          markFound.accept(first);
        });
  }

  private void combine(Code code, Expr result, Value element) {
    Expr soFar = result.keep(code, "soFar");
    if (method.startsWith("reduc")) {
      code.assign(result, callback.call(code, soFar, element).get(code));
      return;
    }
    // On a tie both keep the earlier element.
    Expr order = callback.compare(code, soFar, element);
    code.ifThen(
        method.startsWith("min") ? order.gt(0) : order.lt(0),
        better -> better.assign(result, element.get(better)));
  }
}
