package dev.streamfuse.core.call;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the local variables that hold a stream for one use, which is reached at most once. */
public final class StreamVariables {
  private final JavacServices javac;
  private final JCClassDecl topLevel;
  private @Nullable Map<Symbol, JCVariableDecl> usedOnce;

  public StreamVariables(JavacServices javac, JCClassDecl topLevel) {
    this.javac = javac;
    this.topLevel = topLevel;
  }

  /** The declaration of the variable that the tree names, if the tree is its one use. */
  public @Nullable JCVariableDecl usedOnlyBy(JCTree tree, Site site) {
    VarSymbol variable = Syntax.local(tree);
    // Moving code between statements would reorder what a local class or a lambda captures.
    if (variable == null || site.exposesCaptureOrder()) {
      return null;
    }
    if (usedOnce == null) {
      Scanner scanner = new Scanner();
      scanner.scan(topLevel);
      usedOnce = scanner.candidates;
    }
    return usedOnce.get(variable);
  }

  private final class Scanner extends TreeScanner {
    private final Map<Symbol, JCVariableDecl> candidates = new HashMap<>();

    /** The innermost construct that can run its contents again, for each unused variable. */
    private final Map<Symbol, JCTree> unusedIn = new HashMap<>();

    private JCTree repeater = topLevel;

    @Override
    public void scan(@Nullable JCTree tree) {
      JCTree outer = repeater;
      if (tree != null) {
        switch (tree.getTag()) {
          case LAMBDA, CLASSDEF, WHILELOOP, DOLOOP -> repeater = tree;
          default -> {}
        }
      }
      super.scan(tree);
      repeater = outer;
    }

    @Override
    public void visitForLoop(JCForLoop tree) {
      scan(tree.init);
      repeater = tree;
      scan(tree.cond);
      scan(tree.step);
      scan(tree.body);
    }

    @Override
    public void visitForeachLoop(JCEnhancedForLoop tree) {
      scan(tree.expr);
      repeater = tree;
      scan(tree.body);
    }

    @Override
    public void visitBlock(JCBlock tree) {
      for (JCStatement statement : tree.stats) {
        scan(statement);
        if (statement instanceof JCVariableDecl variable
            && variable.init != null
            && Syntax.isEffectivelyFinal(variable.sym)
            && variable.mods.annotations.isEmpty()
            && variable.sym.getRawTypeAttributes().isEmpty()
            && Syntax.isStream(variable.sym.type)
            && variable.sym.owner instanceof MethodSymbol
            && !Mobility.hasSerializableFunction(javac, variable.init)) {
          unusedIn.put(variable.sym, repeater);
          candidates.put(variable.sym, variable);
        }
      }
    }

    @Override
    public void visitIdent(JCIdent tree) {
      if (unusedIn.remove(tree.sym) != repeater) {
        candidates.remove(tree.sym);
      }
    }
  }
}
