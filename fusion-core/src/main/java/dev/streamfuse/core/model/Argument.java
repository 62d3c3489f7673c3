package dev.streamfuse.core.model;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import java.util.List;

/** An argument of a library call. A call evaluates all its arguments, then checks them. */
public interface Argument extends Part {
  void evaluate(Code code);

  default void check(Code code) {}

  /**
   * The evaluated argument as an object for the library's own method, which has such a parameter.
   */
  Expr forLibrary(Code code, Type parameter);

  static void prepare(Code code, List<? extends Argument> arguments) {
    for (Argument argument : arguments) {
      argument.evaluate(code);
    }
    for (Argument argument : arguments) {
      argument.check(code);
    }
  }
}
