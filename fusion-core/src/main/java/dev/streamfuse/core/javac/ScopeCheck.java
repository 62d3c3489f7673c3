package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.BindingSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole class as it will be once its rewrites are applied. javac checks nothing after us,
 * so a slip would otherwise crash it or write a class that does not verify.
 */
public final class ScopeCheck extends TreeScanner {
  private final Rewrites rewrites;
  private final Set<JCTree> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The locals in scope, innermost last. */
  private final List<Symbol> inScope = new ArrayList<>();

  /** A pattern's variable may outlive the statement that declares it, up to its member's end. */
  private final List<Symbol> bindings = new ArrayList<>();

  private List<JCTree> jumpTargets = new ArrayList<>();
  private @Nullable MethodSymbol method;

  /** Whether the current tree is inside a replacement or an added method. */
  private boolean changed;

  private ScopeCheck(Rewrites rewrites) {
    this.rewrites = rewrites;
  }

  /** Throws IllegalStateException unless each local and jump in changed code is in order. */
  public static void verify(JCClassDecl topLevel, Rewrites rewrites) {
    new ScopeCheck(rewrites).scan(topLevel);
  }

  @Override
  public void scan(@Nullable JCTree written) {
    if (written == null) {
      return;
    }
    boolean outer = changed;
    for (JCTree tree : rewrites.standIns(written)) {
      changed = outer || tree != written;
      visit(tree);
    }
    changed = outer;
  }

  private void visit(JCTree tree) {
    int locals = inScope.size();
    boolean isStatement = tree instanceof JCStatement || tree instanceof JCSwitchExpression;
    if (isStatement) {
      jumpTargets.add(tree);
    }
    // javac changes trees in place, so none may stand twice. It shares type trees itself.
    if (changed && (isStatement || tree instanceof JCMethodInvocation)) {
      require(seen.add(tree), "stands in two places", tree);
    }
    super.scan(tree);
    if (isStatement) {
      jumpTargets.remove(jumpTargets.size() - 1);
    }
    boolean endsScope =
        (isStatement && !(tree instanceof JCVariableDecl || tree instanceof JCCase))
            || tree instanceof JCLambda
            || tree instanceof JCCatch
            || tree instanceof JCMethodDecl;
    if (endsScope) {
      inScope.subList(locals, inScope.size()).clear();
    }
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    MethodSymbol outerMethod = method;
    boolean outerChanged = changed;
    int outerBindings = bindings.size();
    for (JCTree member : tree.defs) {
      if (rewrites.leavesAlone(member)) {
        continue;
      }
      method = member instanceof JCMethodDecl declaration ? declaration.sym : null;
      changed = false;
      scan(member);
      bindings.subList(outerBindings, bindings.size()).clear();
    }
    // An added method is handed all that it uses, even in a local class.
    for (JCMethodDecl added : rewrites.methodsOf(tree.sym).values()) {
      ScopeCheck check = new ScopeCheck(rewrites);
      check.method = added.sym;
      check.changed = true;
      check.scan(added);
      require(!added.sym.isStatic() || !Mobility.usesThis(added.body), "is static", added.name);
    }
    method = outerMethod;
    changed = outerChanged;
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    (tree.sym instanceof BindingSymbol ? bindings : inScope).add(tree.sym);
    if (changed) {
      Symbol owner = tree.sym.owner;
      boolean isOurs = (tree.sym.flags() & Flags.SYNTHETIC) != 0;
      require(
          method != null ? owner == method : !isOurs || owner instanceof MethodSymbol,
          "has the wrong owner",
          tree.sym);
    }
    scan(tree.init);
  }

  @Override
  public void visitLambda(JCLambda tree) {
    List<JCTree> outer = jumpTargets;
    jumpTargets = new ArrayList<>();
    scan(tree.params);
    scan(tree.body);
    jumpTargets = outer;
  }

  @Override
  public void visitIdent(JCIdent tree) {
    VarSymbol variable = Syntax.local(tree);
    // Unchanged code may name a variable whose declaration a rewrite has removed.
    if (variable != null && (changed || Syntax.isStream(variable.type))) {
      require(
          inScope.lastIndexOf(variable) >= 0 || bindings.contains(variable),
          "is used out of scope",
          variable);
    }
  }

  @Override
  public void visitBreak(JCBreak tree) {
    requireInside(tree.target, tree);
  }

  @Override
  public void visitContinue(JCContinue tree) {
    requireInside(tree.target, tree);
  }

  @Override
  public void visitYield(JCYield tree) {
    requireInside(tree.target, tree);
    super.visitYield(tree);
  }

  private void requireInside(JCTree target, JCTree jump) {
    require(!changed || jumpTargets.contains(target), "is outside its target", jump);
  }

  private static void require(boolean holds, String fault, Object subject) {
    if (!holds) {
      throw new IllegalStateException("in rewritten code, " + subject + " " + fault);
    }
  }
}
