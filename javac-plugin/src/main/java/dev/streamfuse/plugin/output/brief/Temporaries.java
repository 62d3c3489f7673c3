package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Joins the declaration of a variable of ours with the statement that first uses it. */
final class Temporaries extends Revision {
  /** The characters that two expressions may have together and still read well as one. */
  static final int LONGEST_EXPRESSION = 72;

  private final Usage usage = new Usage();

  Temporaries(Draft draft) {
    super(draft);
  }

  @Override
  void study(JCBlock code) {
    usage.add(code);
  }

  @Override
  JCTree revise(JCTree copy) {
    if (!(copy instanceof JCBlock block)) {
      return copy;
    }
    List<JCStatement> statements = new ArrayList<>(block.stats);
    for (int i = statements.size() - 2; i >= 0; i--) {
      if (statements.get(i) instanceof JCVariableDecl declaration
          && Generated.isSynthetic(declaration.sym)) {
        boolean isBlank = declaration.init == null || declaration.init instanceof JCLiteral;
        int next = i + 1;
        while (isBlank
            && next + 1 < statements.size()
            && !Usage.mentions(statements.get(next), declaration.sym)) {
          next++;
        }
        JCStatement user = statements.get(next);
        JCStatement joined =
            isBlank ? declaredBy(user, declaration.sym) : movedInto(user, declaration);
        if (joined != null && !draft.isAsWritten().test(user)) {
          statements.set(next, joined);
          statements.remove(i);
        }
      }
    }
    return with(block, statements);
  }

  /** The variable's first assignment as its declaration. */
  private @Nullable JCStatement declaredBy(JCStatement statement, VarSymbol variable) {
    JCExpression value = valueAssigned(variable, statement);
    return value == null || Usage.mentions(value, variable)
        ? null
        : Nodes.declare(draft.javac(), variable, value);
  }

  /** The next statement with the variable's value in the place of its only use. */
  private @Nullable JCStatement movedInto(JCStatement next, JCVariableDecl declaration) {
    JCExpression init = declaration.init;
    Predicate<JCTree> isRead = tree -> tree instanceof JCIdent name && name.sym == declaration.sym;
    JCTree use = FirstEvaluated.in(next, isRead);
    JCExpression head = FirstEvaluated.head(next);
    boolean readsWell =
        (use == head && !init.type.isPrimitive() && !declaration.sym.type.isPrimitive())
            || (!needsItsDeclaration(declaration)
                && length(init) + length(head) <= LONGEST_EXPRESSION);
    boolean moves =
        use != null
            && readsWell
            && usage.reads(declaration.sym) == 1
            && !usage.isAssigned(declaration.sym)
            && !isGivenToLambda(declaration.sym, next);
    return moves ? Replacement.in(draft, next, isRead, init) : null;
  }

  /** The value that the statement gives the variable on each path, if it does nothing else. */
  private @Nullable JCExpression valueAssigned(
      VarSymbol variable, @Nullable JCStatement statement) {
    List<JCStatement> statements = statementsOf(statement);
    JCStatement only = statements.size() == 1 ? statements.get(0) : null;
    if (only instanceof JCIf branch) {
      JCExpression then = valueAssigned(variable, branch.thenpart);
      JCExpression otherwise = valueAssigned(variable, branch.elsepart);
      return then == null || otherwise == null
          ? null
          : draft.javac().make.Conditional(branch.cond, then, otherwise).setType(variable.type);
    }
    JCAssign assign = Usage.ownAssignment(only);
    return assign != null && TreeInfo.symbol(assign.lhs) == variable ? assign.rhs : null;
  }

  /** The declaration converts the value, gives it its type, or spares the reader a cast. */
  private static boolean needsItsDeclaration(JCVariableDecl declaration) {
    Type type = declaration.sym.type;
    JCExpression init = declaration.init;
    return type.isPrimitive()
        ? !init.type.hasTag(type.getTag())
        : init.type.isPrimitive() || init instanceof JCTypeCast || init instanceof JCLambda;
  }

  /** The lambda's text will need a name for it. */
  private boolean isGivenToLambda(VarSymbol variable, JCStatement statement) {
    return Syntax.contains(
        statement,
        tree -> {
          JCMethodDecl called = Generated.calledBy(tree, draft.rewrites());
          return called != null
              && Generated.holdsUserCode(called.sym)
              && Usage.mentions(tree, variable);
        });
  }

  private static int length(@Nullable JCTree tree) {
    return String.valueOf(tree).length();
  }
}
