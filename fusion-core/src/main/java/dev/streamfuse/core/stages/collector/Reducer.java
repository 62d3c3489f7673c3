package dev.streamfuse.core.stages.collector;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Register;
import java.util.function.Consumer;

/**
 * The step of a reduction that starts from its first element.
 *
 * @param method the library method's name: one that starts with min or max takes a comparator
 */
public record Reducer(String method, Callback callback) {
  /**
   * Whether a result that starts as an unseen box of the primitive can be held as the primitive.
   */
  public boolean keepsUnboxed(Code code, Type primitive) {
    Type result = callback.unboxedResult();
    return combines()
        ? result != null && code.javac.same(result, primitive)
        : callback.ignoresBoxIdentity();
  }

  /** The last argument writes the note that there now is a result. */
  public void add(Code code, Expr found, Register result, Value element, Consumer<Code> markFound) {
    Consumer<Code> take =
        at -> {
          result.write(at, element);
          markFound.accept(at);
        };
    if (combines()) {
      code.ifElse(
          found,
          later -> result.write(later, callback.call(later, result.read(later), element)),
          take);
      return;
    }
    Blocks.ifFirstOrBetter(
        code,
        found,
        later -> {
          // On a tie both keep the earlier element.
          Expr order = callback.compare(later, result.read(later), element);
          return method.startsWith("min") ? order.gt(0) : order.lt(0);
        },
        take);
  }

  private boolean combines() {
    return method.startsWith("reduc");
  }
}
