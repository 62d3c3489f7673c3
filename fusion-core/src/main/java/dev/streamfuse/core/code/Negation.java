package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;

/** Negates a condition the way a programmer would, for the sake of the dump. */
final class Negation {
  private Negation() {}

  static JCExpression of(JavacServices javac, JCExpression condition, OperatorSymbol not) {
    if (condition instanceof JCUnary unary
        && unary.hasTag(Tag.NOT)
        && unary.arg.type.isPrimitive()) {
      return unary.arg;
    }
    if (condition instanceof JCBinary test && isExactEquality(test)) {
      Tag opposite = test.hasTag(Tag.EQ) ? Tag.NE : Tag.EQ;
      JCBinary tree = javac.make.Binary(opposite, test.lhs, test.rhs);
      tree.operator = javac.operators().binary(opposite, test.lhs.type, test.rhs.type);
      return tree.setType(javac.syms.booleanType);
    }
    JCUnary negated = javac.make.Unary(Tag.NOT, condition);
    negated.operator = not;
    return negated.setType(javac.syms.booleanType);
  }

  private static boolean isExactEquality(JCBinary test) {
    return (test.hasTag(Tag.EQ) || test.hasTag(Tag.NE))
        && (Syntax.isNull(test.rhs)
            || (test.lhs.type.hasTag(TypeTag.INT) && test.rhs.type.hasTag(TypeTag.INT)));
  }
}
