package dev.streamfuse.core.model.function;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSynchronized;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the expressions that give a lambda its result. */
final class Results extends TreeScanner {
  private final JCTree body;
  private final List<JCReturn> returns = new ArrayList<>();
  private int guards;
  private boolean returnsUnderGuard;

  Results(JCTree body) {
    this.body = body;
    if (body instanceof JCBlock) {
      scan(body);
    }
  }

  /** The result, if the body is an expression or has one return, at its end. */
  @Nullable JCExpression only() {
    if (body instanceof JCExpression expression) {
      return expression;
    }
    return returns.size() == 1 && ((JCBlock) body).stats.last() == returns.get(0)
        ? returns.get(0).expr
        : null;
  }

  /** The expression body, or the expression of each return. */
  List<JCExpression> returned() {
    return body instanceof JCExpression expression
        ? List.of(expression)
        : returns.stream().map(exit -> exit.expr).filter(Objects::nonNull).toList();
  }

  List<JCStatement> beforeOnly() {
    return body instanceof JCBlock block
        ? new ArrayList<>(block.stats).subList(0, block.stats.size() - 1)
        : List.of();
  }

  /** Null if a return stands under a try or a lock, which code put in its place would be too. */
  @Nullable List<JCExpression> outcomes() {
    if (returnsUnderGuard) {
      return null;
    }
    List<JCExpression> outcomes = new ArrayList<>();
    if (body instanceof JCExpression expression) {
      addBranches(expression, outcomes);
    }
    for (JCReturn exit : returns) {
      addBranches(exit.expr, outcomes);
    }
    return outcomes;
  }

  private static void addBranches(JCExpression result, List<JCExpression> outcomes) {
    if (TreeInfo.skipParens(result) instanceof JCConditional conditional) {
      addBranches(conditional.truepart, outcomes);
      addBranches(conditional.falsepart, outcomes);
    } else {
      outcomes.add(TreeInfo.skipParens(result));
    }
  }

  @Override
  public void visitReturn(JCReturn tree) {
    returns.add(tree);
    returnsUnderGuard |= guards > 0;
  }

  @Override
  public void visitTry(JCTry tree) {
    guards++;
    super.visitTry(tree);
    guards--;
  }

  @Override
  public void visitSynchronized(JCSynchronized tree) {
    guards++;
    super.visitSynchronized(tree);
    guards--;
  }

  @Override
  public void visitLambda(JCLambda tree) {}
}
