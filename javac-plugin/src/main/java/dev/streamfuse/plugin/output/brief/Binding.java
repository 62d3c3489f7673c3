package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies the body of a method for one call. The copy has variables of its own. */
final class Binding extends Revision {
  private final Map<Symbol, VarSymbol> variables = new HashMap<>();

  /**
   * A method's body, after a declaration for each argument.
   *
   * @param unbound the parameters for which there was no argument
   */
  record Body(JCBlock code, List<JCVariableDecl> unbound) {}

  private Binding(Draft draft) {
    super(draft);
  }

  static Body of(Draft draft, JCMethodDecl method, List<JCExpression> arguments) {
    Binding binding = new Binding(draft);
    List<JCStatement> statements = new ArrayList<>();
    List<JCVariableDecl> unbound = new ArrayList<>();
    for (JCVariableDecl parameter : method.params) {
      VarSymbol variable = binding.renewed(parameter.sym);
      if (statements.size() < arguments.size()) {
        statements.add(Nodes.declare(draft.javac(), variable, arguments.get(statements.size())));
      } else {
        unbound.add(Nodes.declare(draft.javac(), variable, null));
      }
    }
    statements.addAll(binding.applyTo(method.body).stats);
    return new Body(draft.block(statements), unbound);
  }

  /** What the code returns, if that is all it does. */
  static @Nullable JCExpression soleResult(JCBlock code) {
    return code.stats.size() == 1 && code.stats.head instanceof JCReturn exit ? exit.expr : null;
  }

  @Override
  void study(JCBlock code) {
    Syntax.forEach(
        code,
        tree -> {
          if (tree instanceof JCVariableDecl declaration) {
            renewed(declaration.sym);
          }
        });
  }

  private VarSymbol renewed(VarSymbol original) {
    VarSymbol variable =
        new VarSymbol(original.flags_field, original.name, original.type, original.owner);
    variables.put(original, variable);
    return variable;
  }

  @Override
  JCTree revise(JCTree copy) {
    if (copy instanceof JCVariableDecl declaration) {
      declaration.sym = variables.getOrDefault(declaration.sym, declaration.sym);
    } else if (copy instanceof JCIdent name && variables.containsKey(name.sym)) {
      name.sym = variables.get(name.sym);
    }
    return copy;
  }
}
