package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;

/** The array that is the container of a collector with several references as its state. */
final class Slots {
  private Slots() {}

  static Expr holding(Code code, Expr... values) {
    return code.make.arrayOf(code.javac.syms.objectType, values);
  }

  static Expr of(Code code, Expr container) {
    return container.to(code.javac.arrayOf(code.javac.syms.objectType)).keep(code, "state");
  }
}
