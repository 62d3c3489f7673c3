package dev.streamfuse.core;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.call.Chain;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.function.InlineCallback;
import dev.streamfuse.core.method.LoopMethod;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.stream.Guarded;
import dev.streamfuse.core.user.UserCode;
import org.jspecify.annotations.Nullable;

/**
 * Sends a rare case to the pipeline as it was written, ahead of the loop. The operands have been
 * evaluated by then, and a lambda that has moved gets a function object that calls its method.
 */
record Fallback(Chain chain, Guarded source, JCExpression stream) {
  /** Null if the chain's source needs no test. */
  static @Nullable Fallback of(Chain chain) {
    for (Guarded source : chain.all(Guarded.class)) {
      JCExpression stream = source.guardedStream();
      if (stream != null) {
        return new Fallback(chain, source, stream);
      }
    }
    return null;
  }

  void write(Code code, LoopMethod method, JCMethodInvocation original) {
    code.ifThen(
        source.needsOriginal(code),
        rare -> {
          Expr asWritten = reading(rare, method).expression(original);
          if (original.type.hasTag(TypeTag.VOID)) {
            rare.run(asWritten);
            method.returns(rare, null);
          } else {
            Type declared =
                TreeInfo.symbol(original.meth).erasure(code.javac.types).getReturnType();
            method.returns(rare, asWritten.erasedTo(declared));
          }
        });
  }

  private UserCode reading(Code code, LoopMethod method) {
    UserCode copy = new UserCode(code);
    method.passed().forEach((operand, parameter) -> copy.reading(parameter, operand.tree()));
    copy.reading(code.constantVariable("stream", source.original(code)), stream);
    for (InlineCallback callback : chain.all(InlineCallback.class)) {
      if (!callback.isInLambda()) {
        for (Operand receiver : callback.parts()) {
          if (receiver.isChecked()) {
            code.run(code.make.nonNull(receiver.expr(code)));
          }
        }
        copy.reading(code.let("function", callback.asObject(code)), callback.tree());
      }
    }
    return copy;
  }
}
