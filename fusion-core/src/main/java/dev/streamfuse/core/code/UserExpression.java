package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;

/** An expression of the user's whose value generated code needs. */
public interface UserExpression {
  JCExpression tree();

  /** The type that the value is converted to. */
  Type type();

  /** The type that javac casts a generic value to in this place. */
  Type checkedType();

  /** A name for the variable that holds the value. */
  String name();

  /** Whether evaluating it early could not be noticed: it has no effect, and reads no state. */
  boolean isInert();

  /** Whether it may be evaluated in a method of its own, which the loop calls. */
  boolean isMovable();

  /** Whether it stands in a lambda, and so is evaluated for each element. */
  boolean isInLambda();
}
