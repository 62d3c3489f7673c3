package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.user.UserCode;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import org.jspecify.annotations.Nullable;

/** A function argument, whether it is inlined or called as an object. */
public interface Callback extends Argument {
  /** The argument as the user wrote it. */
  JCExpression tree();

  /** The erased type of the results. */
  Type resultType();

  /** The primitive type inside every result, if each is a box made for the occasion. */
  default @Nullable Type unboxedResult() {
    return null;
  }

  /** Whether it uses the boxes that it is given only for their values. */
  default boolean ignoresBoxIdentity() {
    return false;
  }

  /** Applies the function. The result is to be used at once, or kept. */
  Value call(Code code, Value... arguments);

  /** As {@link #call}, for a result that is stored whole, so that its parts would save nothing. */
  default Value callToStore(Code code, Value... arguments) {
    return call(code, arguments);
  }

  default Expr test(Code code, Value... arguments) {
    return call(code, arguments).as(code, code.javac.syms.booleanType);
  }

  default Expr compare(Code code, Value one, Value other) {
    return call(code, one, other).as(code, code.javac.syms.intType);
  }

  /** Applies a function that has no result. */
  default void run(Code code, Value... arguments) {
    code.run(call(code, arguments).get(code));
  }

  /**
   * The expression as it was written, with the values of its operands. A method reference stays
   * one: unlike a method of ours, it does not wait for this class's initializer on another thread.
   */
  @Override
  default Expr forLibrary(Code code, Type parameter) {
    UserCode copy = new UserCode(code);
    standIn(code, copy);
    return copy.expression(tree());
  }

  /** Tells a copy of the expression what to read in place of the parts that must not be copied. */
  default void standIn(Code code, UserCode copy) {
    for (Part part : parts()) {
      if (part instanceof Operand operand) {
        copy.substitute(operand.tree(), operand.expr(code));
      } else if (part instanceof Callback callback) {
        callback.standIn(code, copy);
      }
    }
  }
}
