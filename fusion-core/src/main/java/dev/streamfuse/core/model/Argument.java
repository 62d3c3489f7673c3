package dev.streamfuse.core.model;

import dev.streamfuse.core.code.Code;
import java.util.List;

/** An argument of a library call. A call evaluates all its arguments, then checks them. */
public interface Argument extends Part {
  void evaluate(Code code);

  default void check(Code code) {}

  static void prepare(Code code, List<? extends Argument> arguments) {
    for (Argument argument : arguments) {
      argument.evaluate(code);
    }
    for (Argument argument : arguments) {
      argument.check(code);
    }
  }
}
