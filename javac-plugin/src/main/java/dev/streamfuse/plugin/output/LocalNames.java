package dev.streamfuse.plugin.output;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives the variables of a generated tree names that do not clash, as javac needs none. */
final class LocalNames extends TreeScanner {
  private final Map<Symbol, String> names = new HashMap<>();
  private final List<VarSymbol> declared = new ArrayList<>();
  private final Set<Symbol> mentioned = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  /** A tree that does not stand alone has other locals in scope, which it does not show. */
  LocalNames(JCTree tree, boolean standsAlone) {
    scan(tree);
    mentioned.removeAll(new HashSet<>(declared));
    mentioned.forEach(outer -> used.add(outer.name.toString()));
    for (boolean generated : List.of(false, true)) {
      for (VarSymbol variable : declared) {
        if (((variable.flags() & Flags.SYNTHETIC) != 0) == generated) {
          names.put(
              variable,
              standsAlone
                  ? unused(variable)
                  : generated ? spelling(variable) : variable.name.toString());
        }
      }
    }
  }

  String of(Symbol variable) {
    String name = names.get(variable);
    return name != null ? name : spelling(variable);
  }

  private static String spelling(Symbol variable) {
    return variable.name.isEmpty() ? "_" : variable.name.toString();
  }

  private String unused(VarSymbol variable) {
    String name = spelling(variable);
    for (int number = 2; !used.add(name) && !name.equals("_"); number++) {
      name = spelling(variable) + number;
    }
    return name;
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    declared.add(tree.sym);
    super.visitVarDef(tree);
  }

  @Override
  public void visitIdent(JCIdent tree) {
    if (tree.sym instanceof VarSymbol) {
      mentioned.add(tree.sym);
    }
  }
}
