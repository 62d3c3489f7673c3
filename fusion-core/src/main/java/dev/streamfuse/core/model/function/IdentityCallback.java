package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.call.Call;

/** {@code Function.identity()}, which casts nothing. */
final class IdentityCallback implements Callback {
  private final Call call;

  IdentityCallback(Call call) {
    this.call = call;
  }

  @Override
  public JCExpression tree() {
    return call.tree();
  }

  @Override
  public Type resultType() {
    return call.javac().syms.objectType;
  }

  @Override
  public void evaluate(Code code) {}

  @Override
  public Value call(Code code, Value... arguments) {
    return arguments[0];
  }
}
