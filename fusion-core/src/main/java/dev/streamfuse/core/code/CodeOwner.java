package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The method that generated code goes into. It decides where user expressions are evaluated. */
public interface CodeOwner {
  Symbol symbol();

  /** Evaluates an operand of the pipeline in its turn. */
  default Expr evaluate(Code code, UserExpression operand) {
    throw new IllegalStateException("no operand can be evaluated in " + symbol());
  }

  /**
   * Applies what the library does to an operand as soon as it gets it.
   *
   * @return null if the action was put around the operand at the call, so that the operand's
   *     variable now holds the result; else the action, for the caller to place
   */
  default @Nullable Expr apply(
      Code code, UserExpression operand, Expr value, UnaryOperator<Expr> action) {
    return action.apply(value);
  }

  /** Whether {@link #apply} would put an action on the operand at the call. */
  default boolean appliesAtCall(Code code, UserExpression operand) {
    return false;
  }

  /** Notes that user code at this point of the pipeline will run in another method. */
  default void moves(JCTree tree) {}

  /** Whether nothing that could be seen happens between this operand and the first element. */
  default boolean isLastToAct(UserExpression operand) {
    return false;
  }
}
