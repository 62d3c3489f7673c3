package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bodies and initializers written in the top-level class, found when first asked for. */
public final class Declarations {
  private final JCClassDecl topLevel;
  private final Map<Symbol, JCMethodDecl> methods = new HashMap<>();
  private final Map<Symbol, JCExpression> initializers = new HashMap<>();
  private boolean scanned;

  public Declarations(JCClassDecl topLevel) {
    this.topLevel = topLevel;
  }

  @Nullable JCMethodDecl method(Symbol symbol) {
    if (!isInside(symbol)) {
      return null;
    }
    scan();
    return methods.get(symbol.baseSymbol());
  }

  /** The expression that a tree stands for, if it names a variable that never changes. */
  JCExpression resolve(JCExpression tree) {
    JCExpression bare = TreeInfo.skipParens(tree);
    if (TreeInfo.symbol(bare) instanceof VarSymbol variable && isInside(variable)) {
      scan();
      JCExpression init = initializers.get(variable.baseSymbol());
      return init == null || hidesBehaviour(init) ? bare : TreeInfo.skipParens(init);
    }
    return bare;
  }

  /** The members of arrays are in no package, which {@code outermostClass} does not expect. */
  private boolean isInside(Symbol symbol) {
    Symbol owner = symbol;
    while (owner != null && owner != topLevel.sym) {
      owner = owner.owner;
    }
    return owner != null;
  }

  /** The user's own functional interface may put default methods between us and the lambda. */
  private static boolean hidesBehaviour(JCExpression init) {
    return TreeInfo.skipParens(init) instanceof JCFunctionalExpression function
        && !Syntax.isJdk(function.type.tsym);
  }

  private void scan() {
    if (scanned) {
      return;
    }
    scanned = true;
    new TreeScanner() {
      private JCTree parent = topLevel;

      @Override
      public void visitMethodDef(JCMethodDecl tree) {
        methods.put(tree.sym, tree);
        super.visitMethodDef(tree);
      }

      @Override
      public void scan(@Nullable JCTree tree) {
        if (tree instanceof JCVariableDecl variable && keepsInitialValue(variable)) {
          initializers.put(variable.sym, variable.init);
        }
        JCTree outer = parent;
        parent = tree == null ? outer : tree;
        super.scan(tree);
        parent = outer;
      }

      private boolean keepsInitialValue(JCVariableDecl variable) {
        return variable.sym.owner instanceof TypeSymbol
            ? variable.init != null && (variable.sym.flags() & Flags.FINAL) != 0
            : Syntax.keepsInitialValue(variable, parent);
      }
    }.scan(topLevel);
  }
}
