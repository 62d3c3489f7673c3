package dev.streamfuse.core.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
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

  @Override
  default Expr forLibrary(Code code, Type parameter) {
    return Lambdas.function(
        code,
        parameter,
        (inside, given) -> {
          Value[] arguments = given.toArray(new Value[0]);
          if (!resultType().hasTag(TypeTag.VOID)) {
            return call(inside, arguments);
          }
          run(inside, arguments);
          return null;
        });
  }
}
