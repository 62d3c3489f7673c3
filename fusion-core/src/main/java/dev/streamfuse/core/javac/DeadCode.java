package dev.streamfuse.core.javac;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssert;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import org.jspecify.annotations.Nullable;

/** Finds the branches that javac drops. A method made for one would still be linked. */
public final class DeadCode {
  private DeadCode() {}

  /** Whether a constant condition of the parent keeps its child from ever running. */
  public static boolean rulesOut(JCTree parent, JCTree child) {
    if (parent instanceof JCIf branch) {
      return child != branch.cond && is(branch.cond, child != branch.thenpart);
    } else if (parent instanceof JCConditional choice) {
      return child != choice.cond && is(choice.cond, child != choice.truepart);
    } else if (parent instanceof JCAssert assertion) {
      return is(assertion.cond, true);
    } else if (parent instanceof JCBlock || parent instanceof JCCase) {
      for (JCStatement earlier :
          parent instanceof JCBlock block ? block.stats : ((JCCase) parent).stats) {
        if (earlier == child || jumps(earlier)) {
          return earlier != child && child instanceof JCStatement;
        }
      }
    }
    return parent instanceof JCBinary binary
        && (binary.hasTag(Tag.AND) || binary.hasTag(Tag.OR))
        && child == binary.rhs
        && is(binary.lhs, binary.hasTag(Tag.OR));
  }

  /** Whether the statement is seen never to reach its end. */
  private static boolean jumps(@Nullable JCStatement statement) {
    if (statement instanceof JCIf branch) {
      return (is(branch.cond, false) || jumps(branch.thenpart))
          && (is(branch.cond, true) || jumps(branch.elsepart));
    } else if (statement instanceof JCBlock block) {
      for (JCStatement inner : block.stats) {
        if (jumps(inner)) {
          return true;
        }
      }
    }
    return statement instanceof JCReturn
        || statement instanceof JCThrow
        || statement instanceof JCBreak
        || statement instanceof JCContinue
        || statement instanceof JCYield;
  }

  /** Whether the condition always has the value. */
  private static boolean is(JCExpression condition, boolean value) {
    JCExpression bare = TreeInfo.skipParens(condition);
    if (bare instanceof JCUnary unary && unary.hasTag(Tag.NOT)) {
      return is(unary.arg, !value);
    }
    if (bare instanceof JCBinary binary && (binary.hasTag(Tag.AND) || binary.hasTag(Tag.OR))) {
      return binary.hasTag(Tag.OR) == value
          ? is(binary.lhs, value) || is(binary.rhs, value)
          : is(binary.lhs, value) && is(binary.rhs, value);
    }
    return value ? bare.type.isTrue() : bare.type.isFalse();
  }
}
