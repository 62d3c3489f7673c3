package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Clears variables that are no longer needed. The interpreter keeps alive whatever a variable
 * holds, where the library's calls would have let go of it.
 */
public final class Releases {
  private final Exprs make;
  private final JavacServices javac;

  public Releases(Exprs make, JavacServices javac) {
    this.make = make;
    this.javac = javac;
  }

  /** Clears the parameters and the block's variables after their last use, if user code follows. */
  public void beforeUserCode(JCBlock block, List<VarSymbol> parameters) {
    List<JCStatement> written = new ArrayList<>(block.stats);
    int lastToRun = written.size() - 1;
    while (lastToRun >= 0 && !Syntax.contains(written.get(lastToRun), Releases::runsUserCode)) {
      lastToRun--;
    }
    Map<VarSymbol, Integer> lastUses = lastUses(written, parameters);
    List<JCStatement> statements = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      descend(written.get(i));
      statements.add(written.get(i));
      for (Map.Entry<VarSymbol, Integer> use : lastUses.entrySet()) {
        if (use.getValue() == i && i < lastToRun && !isCaptured(use.getKey(), block)) {
          clear(use.getKey(), statements);
        }
      }
    }
    block.stats = Nodes.list(statements);
  }

  /** For the parameters, and what the statements declare, the index of the last that names each. */
  static Map<VarSymbol, Integer> lastUses(
      List<JCStatement> statements, List<VarSymbol> parameters) {
    Map<VarSymbol, Integer> lastUses = new LinkedHashMap<>();
    for (VarSymbol parameter : parameters) {
      lastUses.put(parameter, Integer.MAX_VALUE);
    }
    for (int i = 0; i < statements.size(); i++) {
      int index = i;
      if (statements.get(i) instanceof JCVariableDecl declared) {
        lastUses.put(declared.sym, index);
      }
      Syntax.forEach(statements.get(i), tree -> lastUses.replace(Syntax.local(tree), index));
    }
    return lastUses;
  }

  /** Clears the variables of a block at its end, since they outlive it in their method's frame. */
  public void atEnd(JCBlock block, @Nullable VarSymbol result) {
    List<JCStatement> statements = new ArrayList<>(block.stats);
    for (JCStatement statement : block.stats) {
      if (statement instanceof JCVariableDecl declared
          && declared.sym != result
          && (declared.sym.flags() & Flags.SYNTHETIC) != 0) {
        clear(declared.sym, statements);
      }
    }
    block.stats = Nodes.list(statements);
  }

  /** A lambda takes the variable's value when it is made, but javac expects it not to change. */
  private static boolean isCaptured(VarSymbol variable, JCBlock block) {
    return Syntax.contains(
        block,
        tree ->
            tree instanceof JCLambda
                && Syntax.contains(tree, inner -> Syntax.local(inner) == variable));
  }

  private void descend(JCStatement statement) {
    if (statement instanceof JCBlock block) {
      beforeUserCode(block, List.of());
    } else if (statement instanceof JCIf branch) {
      descend(branch.thenpart);
      if (branch.elsepart != null) {
        descend(branch.elsepart);
      }
    } else if (statement instanceof JCLabeledStatement labelled) {
      descend(labelled.body);
    } else if (statement instanceof JCWhileLoop loop && declaresUserVariable(loop.body)) {
      descend(loop.body);
    } else if (statement instanceof JCTry tried
        && tried.catchers.isEmpty()
        && tried.finalizer == null) {
      descend(tried.body);
    }
  }

  private static boolean declaresUserVariable(JCTree code) {
    return Syntax.contains(
        code,
        tree ->
            tree instanceof JCVariableDecl variable
                && (variable.sym.flags() & Flags.SYNTHETIC) == 0);
  }

  void clear(VarSymbol variable, List<JCStatement> statements) {
    if (!variable.type.isPrimitive() && variable.getConstValue() == null) {
      statements.add(javac.make.Exec(make.clear(variable).build()));
    }
  }

  private static boolean runsUserCode(JCTree tree) {
    Symbol called =
        tree instanceof JCMethodInvocation call
            ? TreeInfo.symbol(call.meth)
            : tree instanceof JCNewClass creation ? creation.constructor : null;
    if (called == null) {
      return false;
    }
    String owner = Syntax.ownerName(called);
    return !owner.startsWith("java.util.Optional")
        && !NullChecks.isOne(called)
        && !owner.equals("java.util.NoSuchElementException");
  }
}
