package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How often each variable is read and assigned in a tree, apart from its declaration. */
final class Usage {
  private final Map<Symbol, Integer> mentions = new HashMap<>();
  private final Map<Symbol, Integer> overwrites = new HashMap<>();
  private final Set<Symbol> assigned = new HashSet<>();

  void add(JCTree code) {
    Syntax.forEach(
        code,
        tree -> {
          if (tree instanceof JCIdent name) {
            mentions.merge(name.sym, 1, Integer::sum);
          } else if (Syntax.assignmentTarget(tree) instanceof JCIdent target) {
            assigned.add(target.sym);
            overwrites.merge(target.sym, tree instanceof JCAssign ? 1 : 0, Integer::sum);
          }
        });
  }

  int reads(Symbol variable) {
    return mentions.getOrDefault(variable, 0) - overwrites.getOrDefault(variable, 0);
  }

  boolean isAssigned(Symbol variable) {
    return assigned.contains(variable);
  }

  static boolean mentions(JCTree code, Symbol variable) {
    return Syntax.contains(code, tree -> tree instanceof JCIdent name && name.sym == variable);
  }

  /** The assignment that a statement consists of, if its target is a variable of ours. */
  static @Nullable JCAssign ownAssignment(@Nullable JCTree statement) {
    return statement instanceof JCExpressionStatement effect
            && effect.expr instanceof JCAssign assign
            && TreeInfo.symbol(assign.lhs) instanceof VarSymbol variable
            && Generated.isOwn(variable)
        ? assign
        : null;
  }
}
