package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.streamfuse.core.javac.JavacServices;

/** Negates a condition the way a programmer would, for the sake of the dump. */
final class Negation {
  private Negation() {}

  static JCExpression of(JavacServices javac, JCExpression condition, OperatorSymbol not) {
    if (condition instanceof JCUnary unary
        && unary.hasTag(Tag.NOT)
        && unary.arg.type.isPrimitive()) {
      return unary.arg;
    }
    JCUnary negated = javac.make.Unary(Tag.NOT, condition);
    negated.operator = not;
    return negated.setType(javac.syms.booleanType);
  }
}
