package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import java.util.function.UnaryOperator;

/** The method that generated code goes into. */
interface CodeOwner {
  Symbol symbol();

  /** Evaluates an operand now, in the order that the user wrote. */
  Expr evaluate(Code code, Operand operand);

  /** Applies the test that the library makes of an operand. */
  default void check(Code code, Operand operand, UnaryOperator<Expr> check) {
    code.run(check.apply(operand.expr(code)));
  }

  /** Notes that user code will be inlined, or dropped, at this point of the pipeline. */
  default void inlines(JCTree tree) {}

  /** Whether no operand after this one does anything that could be seen. */
  default boolean isLastToAct(Operand operand) {
    return false;
  }
}
