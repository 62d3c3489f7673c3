package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.call.Call;
import java.util.List;

/** {@code negate} or {@code Predicate.not} of a function that we can see into. */
final class NegatedCallback implements Callback {
  private final Call call;
  private final Callback predicate;

  NegatedCallback(Call call, Callback predicate) {
    this.call = call;
    this.predicate = predicate;
  }

  @Override
  public JCExpression tree() {
    return call.tree();
  }

  @Override
  public Type resultType() {
    return predicate.resultType();
  }

  @Override
  public List<Callback> parts() {
    return List.of(predicate);
  }

  @Override
  public void evaluate(Code code) {
    Argument.prepare(code, parts());
  }

  @Override
  public Value call(Code code, Value... arguments) {
    return predicate.test(code, arguments).not();
  }

  @Override
  public boolean ignoresBoxIdentity() {
    return predicate.ignoresBoxIdentity();
  }
}
