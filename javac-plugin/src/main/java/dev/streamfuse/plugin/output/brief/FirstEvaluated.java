package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.Syntax;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a node that a statement evaluates once, always, and before it has any effect. Only there
 * can code move between the statement and the one before it.
 */
final class FirstEvaluated extends TreeScanner {
  private final Predicate<JCTree> isWanted;
  private @Nullable JCTree found;
  private boolean isOver;

  private FirstEvaluated(Predicate<JCTree> isWanted) {
    this.isWanted = isWanted;
  }

  static @Nullable JCTree in(JCStatement statement, Predicate<JCTree> isWanted) {
    FirstEvaluated search = new FirstEvaluated(isWanted);
    search.scan(head(statement));
    return search.found;
  }

  /** The expression that a statement starts with, unless it may be evaluated again. */
  static @Nullable JCExpression head(JCStatement statement) {
    if (statement instanceof JCVariableDecl declaration) {
      return declaration.init;
    } else if (statement instanceof JCExpressionStatement effect) {
      return effect.expr;
    } else if (statement instanceof JCIf branch) {
      return branch.cond;
    }
    return statement instanceof JCReturn exit ? exit.expr : null;
  }

  static boolean isEffect(JCTree tree) {
    return tree instanceof JCMethodInvocation
        || tree instanceof JCNewClass
        || Syntax.assignmentTarget(tree) != null;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree == null || isOver) {
      return;
    }
    if (isWanted.test(tree)) {
      found = tree;
      isOver = true;
    } else if (tree instanceof JCConditional choice) {
      scan(choice.cond);
      isOver = true;
    } else if (tree instanceof JCBinary binary && (tree.hasTag(Tag.AND) || tree.hasTag(Tag.OR))) {
      scan(binary.lhs);
      isOver = true;
    } else if (tree instanceof JCLambda
        || tree instanceof JCSwitchExpression
        || tree instanceof JCTree.LetExpr) {
      isOver = true;
    } else {
      super.scan(tree);
      isOver |= isEffect(tree);
    }
  }
}
