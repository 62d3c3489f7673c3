package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.Map;

/** Replaces a variable that only ever holds a literal, or another variable, by that. */
final class Aliases extends Revision {
  private final Map<Symbol, JCExpression> values = new HashMap<>();

  Aliases(Draft draft) {
    super(draft);
  }

  @Override
  void study(JCBlock code) {
    Usage usage = new Usage();
    usage.add(code);
    Syntax.forEach(
        code,
        tree -> {
          if (tree instanceof JCBlock block && !draft.isAsWritten().test(block)) {
            for (JCStatement statement : block.stats) {
              if (statement instanceof JCVariableDecl declaration) {
                note(declaration, usage);
              }
            }
          }
        });
  }

  private void note(JCVariableDecl declaration, Usage usage) {
    if (declaration.init == null || usage.isAssigned(declaration.sym)) {
      return;
    }
    JCExpression value = withoutIdleCast(declaration.init);
    VarSymbol other = Syntax.local(value);
    boolean isSteady = other != null ? !usage.isAssigned(other) : value instanceof JCLiteral;
    // A lambda's method starts by casting its arguments to the lambda's parameters.
    boolean isOurs = Generated.isOwn(declaration.sym) || value != declaration.init;
    if (isSteady
        && isOurs
        && needsNoConversion(other != null ? other.type : value.type, declaration.sym.type)) {
      values.put(declaration.sym, value);
    }
  }

  private boolean needsNoConversion(Type from, Type to) {
    return from.isPrimitive() ? to.hasTag(from.getTag()) : !to.isPrimitive();
  }

  private JCExpression withoutIdleCast(JCExpression tree) {
    if (tree instanceof JCTypeCast cast) {
      VarSymbol variable = Syntax.local(cast.expr);
      JavacServices javac = draft.javac();
      if (variable != null && javac.same(javac.erase(variable.type), javac.erase(cast.type))) {
        return cast.expr;
      }
    }
    return tree;
  }

  @Override
  JCTree revise(JCTree copy) {
    if (copy instanceof JCVariableDecl declaration && values.containsKey(declaration.sym)) {
      return nothing();
    } else if (copy instanceof JCIdent name && values.containsKey(name.sym)) {
      return revise(values.get(name.sym));
    }
    return copy instanceof JCBlock block ? with(block, ConstantFolding.flattened(block)) : copy;
  }
}
