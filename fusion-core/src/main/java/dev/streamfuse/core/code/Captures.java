package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeTranslator;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Turns the locals that a block uses from outside into parameters of the method that gets it. */
public final class Captures {
  private final JavacServices javac;
  private final MethodSymbol method;
  private final BiConsumer<VarSymbol, VarSymbol> onCapture;
  private final Map<VarSymbol, VarSymbol> parameters = new HashMap<>();

  /** The listener is told of each captured variable and of the parameter made for it. */
  public Captures(
      JavacServices javac, MethodSymbol method, BiConsumer<VarSymbol, VarSymbol> onCapture) {
    this.javac = javac;
    this.method = method;
    this.onCapture = onCapture;
  }

  public VarSymbol capture(VarSymbol variable) {
    VarSymbol parameter = parameters.get(variable);
    if (parameter == null) {
      parameter =
          new VarSymbol(Flags.SYNTHETIC, variable.name, javac.standIn(variable.type), method);
      parameters.put(variable, parameter);
      onCapture.accept(variable, parameter);
    }
    return parameter;
  }

  /** Makes the method own what the block declares, and points all other uses at parameters. */
  public void closeOver(JCBlock block) {
    Syntax.forEach(
        block,
        tree -> {
          if (tree instanceof JCVariableDecl variable) {
            variable.sym.owner = method;
          } else if (tree instanceof JCFunctionalExpression function) {
            Nodes.setOwner(function, method);
          }
        });
    new TreeTranslator() {
      @Override
      public void visitIdent(JCIdent tree) {
        VarSymbol variable = Syntax.local(tree);
        result = variable == null || variable.owner == method ? tree : read(variable, tree);
      }
    }.translate(block);
  }

  private JCExpression read(VarSymbol variable, JCIdent use) {
    use.sym = capture(variable);
    if (javac.same(variable.type, use.sym.type) || javac.same(use.type, use.sym.type)) {
      return use;
    }
    Type wanted = use.type;
    use.type = use.sym.type;
    return javac.make.at(use.pos).TypeCast(Nodes.type(javac, wanted), use).setType(wanted);
  }
}
