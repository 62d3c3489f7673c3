package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out conditions on literals, and drops the code that they rule out. */
final class ConstantFolding extends Revision {
  ConstantFolding(Draft draft) {
    super(draft);
  }

  @Override
  JCTree revise(JCTree copy) {
    if (copy instanceof JCBinary binary) {
      return binary(binary);
    } else if (copy instanceof JCUnary not && not.hasTag(Tag.NOT) && truth(not.arg) != null) {
      return literal(is(false, not.arg));
    } else if (copy instanceof JCConditional choice && truth(choice.cond) != null) {
      return is(true, choice.cond) ? choice.truepart : choice.falsepart;
    } else if (copy instanceof JCTypeCast cast && Syntax.isNull(cast.expr)) {
      return cast.expr;
    } else if (copy instanceof JCIf branch) {
      return branch(branch);
    } else if (copy instanceof JCWhileLoop loop && is(false, loop.cond)) {
      return nothing();
    } else if (copy instanceof JCTry tried && closesOnlyNull(tried)) {
      return tried.body;
    }
    return copy instanceof JCBlock block ? with(block, flattened(block)) : copy;
  }

  private JCTree binary(JCBinary tree) {
    if (tree.hasTag(Tag.AND) || tree.hasTag(Tag.OR)) {
      boolean decisive = tree.hasTag(Tag.OR);
      if (is(decisive, tree.lhs) || is(!decisive, tree.rhs)) {
        return tree.lhs;
      }
      boolean rightDecides = is(decisive, tree.rhs) && DeadStores.hasNoEffect(tree.lhs);
      return rightDecides || is(!decisive, tree.lhs) ? tree.rhs : tree;
    }
    Integer order = order(tree.lhs, tree.rhs);
    if (order == null) {
      return tree;
    }
    return switch (tree.getTag()) {
      case EQ -> literal(order == 0);
      case NE -> literal(order != 0);
      case LT -> literal(order < 0);
      case LE -> literal(order <= 0);
      case GT -> literal(order > 0);
      case GE -> literal(order >= 0);
      default -> tree;
    };
  }

  /** Null unless both are whole numbers, or both null. */
  private static @Nullable Integer order(JCExpression left, JCExpression right) {
    if (Syntax.isNull(left) && Syntax.isNull(right)) {
      return 0;
    }
    Long first = whole(left);
    Long second = whole(right);
    return first == null || second == null ? null : first.compareTo(second);
  }

  private static @Nullable Long whole(JCExpression tree) {
    return TreeInfo.skipParens(tree) instanceof JCLiteral literal
        ? Syntax.integralConstant(literal)
        : null;
  }

  private JCTree branch(JCIf tree) {
    if (truth(tree.cond) != null) {
      JCStatement taken = is(true, tree.cond) ? tree.thenpart : tree.elsepart;
      return draft.block(statementsOf(taken));
    } else if (tree.elsepart != null && statementsOf(tree.elsepart).isEmpty()) {
      return draft.javac().make.If(tree.cond, tree.thenpart, null);
    }
    boolean isEmpty = tree.elsepart == null && statementsOf(tree.thenpart).isEmpty();
    return isEmpty && DeadStores.hasNoEffect(tree.cond) ? nothing() : tree;
  }

  private static boolean closesOnlyNull(JCTry tree) {
    return tree.catchers.isEmpty()
        && tree.finalizer == null
        && tree.resources.stream()
            .allMatch(
                resource ->
                    resource instanceof JCVariableDecl variable
                        && Syntax.isNull(variable.init)
                        && !Usage.mentions(tree.body, variable.sym));
  }

  /** The statements of a block and of those in it, up to the first that always jumps. */
  static List<JCStatement> flattened(JCBlock block) {
    List<JCStatement> statements = new ArrayList<>();
    for (JCStatement child : block.stats) {
      for (JCStatement statement : statementsOf(child)) {
        statements.add(statement);
        if (statement instanceof JCReturn
            || statement instanceof JCThrow
            || statement instanceof JCBreak) {
          return statements;
        }
      }
    }
    return statements;
  }

  private JCLiteral literal(boolean value) {
    return draft.javac().make.Literal(value);
  }

  private static boolean is(boolean value, JCExpression tree) {
    return Boolean.valueOf(value).equals(truth(tree));
  }

  private static @Nullable Boolean truth(JCExpression tree) {
    Object value =
        TreeInfo.skipParens(tree) instanceof JCLiteral literal ? literal.getValue() : null;
    return value instanceof Boolean truth ? truth : null;
  }
}
