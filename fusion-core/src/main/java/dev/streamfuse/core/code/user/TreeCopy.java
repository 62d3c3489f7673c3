package dev.streamfuse.core.code.user;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.BindingSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.RewritingTranslator;
import java.util.IdentityHashMap;
import java.util.Map;

/** Copies user code for a method, with new variables and jump targets of its own. */
public class TreeCopy extends RewritingTranslator {
  private final Symbol owner;
  private final Map<Symbol, VarSymbol> variables;
  private final IdentityHashMap<JCTree, JCTree> copies = new IdentityHashMap<>();

  /** The map says what stands for each variable. The copy adds those that it declares. */
  TreeCopy(Rewrites rewrites, Symbol owner, Map<Symbol, VarSymbol> variables) {
    super(rewrites);
    this.owner = owner;
    this.variables = variables;
  }

  /** A read of a variable in place of an expression whose value it holds. */
  static JCExpression reading(JavacServices javac, VarSymbol variable, JCTree replaced) {
    Type type = variable.type.isPrimitive() ? variable.type : replaced.type;
    return javac.make.at(replaced.pos).Ident(variable).setType(type);
  }

  @Override
  protected final JCTree enter(JCTree tree) {
    // Cloning keeps the fields that only newer compilers have, such as a case's guard.
    JCTree copy = (JCTree) tree.clone();
    copies.put(tree, copy);
    if (copy instanceof JCFunctionalExpression function) {
      Nodes.setOwner(function, owner);
    }
    return copy;
  }

  @Override
  public final void visitVarDef(JCVariableDecl tree) {
    VarSymbol original = tree.sym;
    tree.sym =
        original instanceof BindingSymbol
            ? new BindingSymbol(original.flags_field, original.name, original.type, owner)
            : new VarSymbol(original.flags_field, original.name, original.type, owner);
    tree.sym.pos = original.pos;
    if (original.isExceptionParameter() || original.isResourceVariable()) {
      tree.sym.setData(original.getKind());
    } else if (original.getConstValue() != null) {
      tree.sym.setData(original.getConstValue());
    }
    variables.put(original, tree.sym);
    super.visitVarDef(tree);
  }

  @Override
  public final void visitIdent(JCIdent tree) {
    VarSymbol variable = variables.get(tree.sym);
    if (variable != null) {
      tree.sym = variable;
    }
    result = tree;
  }

  @Override
  public final void visitBreak(JCBreak tree) {
    tree.target = copies.getOrDefault(tree.target, tree.target);
    result = tree;
  }

  @Override
  public final void visitContinue(JCContinue tree) {
    tree.target = copies.getOrDefault(tree.target, tree.target);
    result = tree;
  }

  @Override
  public final void visitYield(JCYield tree) {
    tree.target = copies.getOrDefault(tree.target, tree.target);
    super.visitYield(tree);
  }
}
