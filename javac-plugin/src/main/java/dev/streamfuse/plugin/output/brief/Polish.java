package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Drops the braces, labels and package names that a programmer would not write. */
final class Polish extends Revision {
  Polish(Draft draft) {
    super(draft);
  }

  @Override
  JCTree revise(JCTree copy) {
    if (copy instanceof JCFieldAccess access
        && access.sym instanceof ClassSymbol type
        && needsNoQualifier(type)) {
      return draft.javac().make.Ident(type);
    } else if (copy instanceof JCLabeledStatement labelled
        && labelled.body instanceof JCBlock block) {
      return labelOnLoop(labelled, block);
    } else if (copy instanceof JCLambda lambda && lambda.body instanceof JCBlock block) {
      JCExpression value = Binding.soleResult(block);
      lambda.body = value != null ? value : block;
    } else if (copy instanceof JCIf branch) {
      dropBraces(branch);
    }
    return copy instanceof JCBlock block ? with(block, ConstantFolding.flattened(block)) : copy;
  }

  private boolean needsNoQualifier(ClassSymbol type) {
    return type.owner instanceof PackageSymbol || draft.javac().declaration(type) != null;
  }

  /** Leaving a block that ends with a loop is leaving that loop. */
  private JCTree labelOnLoop(JCLabeledStatement labelled, JCBlock block) {
    Predicate<JCTree> leaves = tree -> tree instanceof JCBreak jump && jump.label == labelled.label;
    List<JCStatement> statements = new ArrayList<>(block.stats);
    if (!(block.stats.last() instanceof JCWhileLoop loop)
        || statements.stream().anyMatch(one -> one != loop && Syntax.contains(one, leaves))) {
      return labelled;
    }
    statements.remove(loop);
    if (Syntax.contains(loop.body, Polish::takesBreaks)) {
      statements.add(draft.javac().make.Labelled(labelled.label, loop));
    } else {
      Revision plainBreaks =
          new Revision(draft) {
            @Override
            JCTree revise(JCTree copy) {
              return leaves.test(copy) ? draft.javac().make.Break(null) : copy;
            }
          };
      statements.addAll(plainBreaks.applyTo(draft.block(List.of(loop))).stats);
    }
    return draft.block(statements);
  }

  private static boolean takesBreaks(JCTree tree) {
    return switch (tree.getTag()) {
      case WHILELOOP, DOLOOP, FORLOOP, FOREACHLOOP, SWITCH -> true;
      default -> false;
    };
  }

  private static void dropBraces(JCIf branch) {
    List<JCStatement> then = statementsOf(branch.thenpart);
    List<JCStatement> otherwise = statementsOf(branch.elsepart);
    if (otherwise.size() == 1 && otherwise.get(0) instanceof JCIf next) {
      branch.elsepart = next;
    } else if (branch.elsepart == null
        && then.size() == 1
        && fitsBeside(branch.cond, then.get(0))) {
      branch.thenpart = then.get(0);
    }
  }

  private static boolean fitsBeside(JCExpression condition, JCStatement statement) {
    boolean isSimple = statement instanceof JCExpressionStatement || statement instanceof JCBreak;
    return isSimple
        && (condition.toString() + statement).length() <= Temporaries.LONGEST_EXPRESSION;
  }
}
