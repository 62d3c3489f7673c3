package dev.streamfuse.core.method;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.code.Exprs;
import dev.streamfuse.core.code.NullChecks;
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
final class Releases {
  private final Exprs make;
  private final JavacServices javac;

  Releases(Exprs make, JavacServices javac) {
    this.make = make;
    this.javac = javac;
  }

  /** Clears the parameters and the block's variables after their last use, if user code follows. */
  void beforeUserCode(JCBlock block, List<VarSymbol> parameters) {
    List<JCStatement> written = new ArrayList<>(block.stats);
    int lastToRun = written.size() - 1;
    while (lastToRun >= 0 && !Syntax.contains(written.get(lastToRun), Releases::runsUserCode)) {
      lastToRun--;
    }
    Map<VarSymbol, Integer> lastUses = new LinkedHashMap<>();
    for (VarSymbol parameter : parameters) {
      lastUses.put(parameter, Integer.MAX_VALUE);
    }
    for (int i = 0; i < written.size(); i++) {
      int index = i;
      if (written.get(i) instanceof JCVariableDecl declared) {
        lastUses.put(declared.sym, index);
      }
      Syntax.forEach(written.get(i), tree -> lastUses.replace(Syntax.local(tree), index));
    }
    List<JCStatement> statements = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      descend(written.get(i));
      statements.add(written.get(i));
      for (Map.Entry<VarSymbol, Integer> use : lastUses.entrySet()) {
        if (use.getValue() == i && i < lastToRun) {
          clear(use.getKey(), statements);
        }
      }
    }
    block.stats = Nodes.list(statements);
  }

  /** Clears the variables of a block at its end, since they outlive it in their method's frame. */
  void atEnd(JCBlock block, @Nullable VarSymbol result) {
    List<JCStatement> statements = new ArrayList<>(block.stats);
    for (JCStatement statement : block.stats) {
      if (statement instanceof JCVariableDecl declared && declared.sym != result) {
        clear(declared.sym, statements);
      }
    }
    block.stats = Nodes.list(statements);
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
    }
  }

  private void clear(VarSymbol variable, List<JCStatement> statements) {
    if (!variable.type.isPrimitive() && (variable.flags() & Flags.SYNTHETIC) != 0) {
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
