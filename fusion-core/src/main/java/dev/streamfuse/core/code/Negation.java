package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import org.jspecify.annotations.Nullable;

/** Negates a condition the way a programmer would, for the sake of the dump. */
final class Negation {
  private Negation() {}

  static JCExpression of(JavacServices javac, JCExpression condition, OperatorSymbol not) {
    if (condition instanceof JCUnary unary
        && unary.hasTag(Tag.NOT)
        && unary.arg.type.isPrimitive()) {
      return unary.arg;
    }
    if (condition instanceof CaseTest test) {
      return new CaseTest(of(javac, test.expr, not), !test.commonValue(), test.cases());
    }
    Tag opposite = condition instanceof JCBinary test ? opposite(test) : null;
    if (opposite != null) {
      JCBinary test = (JCBinary) condition;
      JCBinary tree = javac.make.Binary(opposite, test.lhs, test.rhs);
      tree.operator = javac.operators().binary(opposite, test.lhs.type, test.rhs.type);
      return tree.setType(javac.syms.booleanType);
    }
    JCUnary negated = javac.make.Unary(Tag.NOT, condition);
    negated.operator = not;
    return negated.setType(javac.syms.booleanType);
  }

  /** Null unless it compares ints or tests for null. */
  private static @Nullable Tag opposite(JCBinary test) {
    if (!Syntax.isNull(test.rhs)
        && !(test.lhs.type.hasTag(TypeTag.INT) && test.rhs.type.hasTag(TypeTag.INT))) {
      return null;
    }
    return switch (test.getTag()) {
      case EQ -> Tag.NE;
      case NE -> Tag.EQ;
      case GE -> Tag.LT;
      case GT -> Tag.LE;
      default -> null;
    };
  }
}
