package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Drops the variables of ours that nothing reads, and the nulls that only release an object. */
final class DeadStores extends Revision {
  private final Usage usage = new Usage();
  private final Set<Symbol> declared = new HashSet<>();
  private final Set<Symbol> released = new HashSet<>();

  DeadStores(Draft draft) {
    super(draft);
  }

  static boolean hasNoEffect(JCTree expression) {
    return !Syntax.contains(expression, FirstEvaluated::isEffect);
  }

  @Override
  void study(JCBlock code) {
    usage.add(code);
    Set<Symbol> givenValue = new HashSet<>();
    Syntax.forEach(
        code,
        tree -> {
          if (tree instanceof JCVariableDecl declaration && Generated.isOwn(declaration.sym)) {
            declared.add(declaration.sym);
            if (declaration.init != null && !Syntax.isNull(declaration.init)) {
              released.add(declaration.sym);
            }
          } else if (tree instanceof JCAssign assign && !Syntax.isNull(assign.rhs)) {
            givenValue.add(TreeInfo.symbol(assign.lhs));
          }
        });
    released.removeAll(givenValue);
  }

  @Override
  JCTree revise(JCTree copy) {
    if (!(copy instanceof JCBlock block)) {
      return copy;
    }
    List<JCStatement> statements = new ArrayList<>(block.stats);
    statements.removeIf(this::isDead);
    return with(block, statements);
  }

  private boolean isDead(JCStatement statement) {
    JCAssign assign = Usage.ownAssignment(statement);
    if (assign != null) {
      Symbol variable = TreeInfo.symbol(assign.lhs);
      return released.contains(variable) || (isUnread(variable) && hasNoEffect(assign.rhs));
    }
    return statement instanceof JCVariableDecl declaration
        && isUnread(declaration.sym)
        && !usage.isAssigned(declaration.sym)
        && (declaration.init == null
            || hasNoEffect(declaration.init)
            || onlyAsksForClass(declaration)
            || isRelease(declaration.init));
  }

  /** Whether the variable only holds the class of an object, or the hash of its name. */
  private static boolean onlyAsksForClass(JCVariableDecl declaration) {
    return Kinds.isHash(declaration.sym)
        || Generated.receiverOf(declaration.init, "getClass") != null;
  }

  private static boolean isRelease(JCExpression tree) {
    return TreeInfo.skipParens(tree) instanceof JCAssign assign
        && Syntax.isNull(assign.rhs)
        && TreeInfo.symbol(assign.lhs) instanceof VarSymbol variable
        && Generated.isSynthetic(variable);
  }

  private boolean isUnread(Symbol variable) {
    return declared.contains(variable) && usage.reads(variable) == 0;
  }
}
