package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.BindingSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks that generated code uses each of its variables and labels only in scope. javac checks
 * nothing after us, so a slip would otherwise crash it or write a class that does not verify.
 */
final class ScopeCheck extends TreeScanner {
  private final Set<Object> own = new HashSet<>();
  private final List<Object> inScope = new ArrayList<>();
  private final @Nullable Symbol method;

  private ScopeCheck(@Nullable Symbol method) {
    this.method = method;
  }

  static void verify(JCTree generated) {
    ScopeCheck check =
        new ScopeCheck(generated instanceof JCMethodDecl declaration ? declaration.sym : null);
    Syntax.forEach(
        generated,
        tree -> {
          if (tree instanceof JCVariableDecl || tree instanceof JCLabeledStatement) {
            check.own.add(tree instanceof JCVariableDecl variable ? variable.sym : tree);
          }
        });
    check.scan(generated);
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    int outer = inScope.size();
    if (tree instanceof JCLabeledStatement) {
      inScope.add(tree);
    }
    super.scan(tree);
    if (tree instanceof JCBlock || tree instanceof JCLambda || tree instanceof JCLabeledStatement) {
      inScope.subList(outer, inScope.size()).clear();
    }
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    inScope.add(tree.sym);
    scan(tree.init);
  }

  @Override
  public void visitLambda(JCLambda tree) {
    scan(tree.params);
    scan(tree.body);
  }

  @Override
  public void visitIdent(JCIdent tree) {
    VarSymbol variable = Syntax.local(tree);
    // A pattern's variable may outlive the statement that declares it.
    if (variable != null && !(variable instanceof BindingSymbol)) {
      require(variable, method != null || own.contains(variable));
    }
  }

  @Override
  public void visitBreak(JCBreak tree) {
    require(tree.target, own.contains(tree.target));
  }

  private void require(Object used, boolean isOurs) {
    if (isOurs && !inScope.contains(used)) {
      throw new IllegalStateException("generated code uses " + used + " out of scope");
    }
  }
}
