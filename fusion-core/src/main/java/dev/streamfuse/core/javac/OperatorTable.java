package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCOperatorExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeMaker;
import java.util.List;
import java.util.Map;

/** Finds operator symbols. javac keeps its table private, so we attribute a sample expression. */
public final class OperatorTable {
  private final Attr attr;
  private final TreeMaker make;
  private final Env<AttrContext> env;
  private final Map<List<Object>, OperatorSymbol> found;

  OperatorTable(
      Attr attr, TreeMaker make, Env<AttrContext> env, Map<List<Object>, OperatorSymbol> found) {
    this.found = found;
    this.attr = attr;
    this.make = make;
    this.env = env;
  }

  public OperatorSymbol binary(Tag tag, Type left, Type right) {
    // A sample that does not compile would put an error into the user's build.
    boolean comparesReferences =
        !left.isPrimitive() && !right.isPrimitive() && (tag == Tag.EQ || tag == Tag.NE);
    boolean isLogical =
        left.hasTag(TypeTag.BOOLEAN)
            && right.hasTag(TypeTag.BOOLEAN)
            && (tag == Tag.AND || tag == Tag.OR);
    boolean isArithmetic = left.isNumeric() && right.isNumeric() && tag != Tag.AND && tag != Tag.OR;
    if (!comparesReferences && !isLogical && !isArithmetic) {
      throw new IllegalStateException("no operator " + tag + " for " + left + " and " + right);
    }
    List<Object> key = List.of(tag, left.getTag(), right.getTag());
    OperatorSymbol known = found.get(key);
    return known != null
        ? known
        : resolve(key, make.Binary(tag, sample(left.getTag()), sample(right.getTag())));
  }

  public OperatorSymbol not() {
    List<Object> key = List.of(Tag.NOT);
    OperatorSymbol known = found.get(key);
    return known != null ? known : resolve(key, make.Unary(Tag.NOT, sample(TypeTag.BOOLEAN)));
  }

  public OperatorSymbol increment(Type counter) {
    List<Object> key = List.of(Tag.POSTINC, counter.getTag());
    OperatorSymbol known = found.get(key);
    if (known != null) {
      return known;
    }
    JCExpression array =
        make.NewArray(make.Type(counter), Nodes.list(List.of(sample(TypeTag.INT))), null);
    return resolve(
        key, make.Unary(Tag.POSTINC, make.Indexed(make.Parens(array), sample(TypeTag.INT))));
  }

  private OperatorSymbol resolve(List<Object> key, JCOperatorExpression sample) {
    attr.attribExpr(sample, env, Type.noType);
    found.put(key, sample.operator);
    return sample.operator;
  }

  private JCExpression sample(TypeTag type) {
    return switch (type) {
      case BOOLEAN -> make.Literal(TypeTag.BOOLEAN, 1);
      case BYTE, SHORT, CHAR, INT -> make.Literal(TypeTag.INT, 1);
      case LONG -> make.Literal(TypeTag.LONG, 1L);
      case FLOAT, DOUBLE -> make.Literal(TypeTag.DOUBLE, 1.0);
      default -> make.Literal(TypeTag.BOT, null);
    };
  }
}
