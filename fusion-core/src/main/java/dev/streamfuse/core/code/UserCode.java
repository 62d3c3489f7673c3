package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.BindingSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.RewritingTranslator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies user code into generated code, with new variables and jump targets of its own. */
public final class UserCode extends RewritingTranslator {
  /** Picks the statements that generated code replaces in the copy. */
  public interface Splicer {
    /** The writer of what stands in for the statement, or null to copy it. */
    @Nullable Consumer<Code> replacing(JCStatement statement);
  }

  private final Code code;
  private final Splicer splicer;
  private final IdentityHashMap<JCTree, JCTree> copies = new IdentityHashMap<>();
  private final IdentityHashMap<JCTree, Var> substitutes = new IdentityHashMap<>();
  private int lambdaDepth;

  public UserCode(Code code) {
    this(code, statement -> null);
  }

  /** The splicer does not see statements inside nested lambdas. */
  public UserCode(Code code, Splicer splicer) {
    super(code.emission.rewrites);
    this.code = code;
    this.splicer = splicer;
  }

  /** Reads a variable in place of an expression that was already evaluated. */
  public UserCode reading(Var variable, JCTree evaluated) {
    substitutes.put(code.emission.rewrites.current(evaluated), variable);
    return this;
  }

  public Expr expression(JCExpression tree) {
    return code.make.user(requireNonNull(translate(tree)), TreeInfo.getStartPos(tree));
  }

  public void statements(List<JCStatement> trees) {
    List<JCStatement> copied = requireNonNull(translate(Nodes.<JCStatement>list(trees)));
    code.add(block -> block.addAll(copied));
  }

  @Override
  protected @Nullable JCTree substitute(JCTree tree) {
    Var variable = substitutes.getOrDefault(tree, code.emission.shortcuts.get(tree));
    if (variable != null) {
      Type type = variable.type().isPrimitive() ? variable.type() : tree.type;
      return code.javac.make.at(tree.pos).Ident(variable.symbol).setType(type);
    }
    Consumer<Code> writer =
        lambdaDepth == 0 && tree instanceof JCStatement statement
            ? splicer.replacing(statement)
            : null;
    if (writer == null) {
      return null;
    }
    Code spliced = code.repeatedChild();
    code.emission.at(tree.pos, () -> writer.accept(spliced));
    JCBlock block = code.javac.make.at(tree.pos).Block(0, Nodes.none());
    code.emission.completions.add(() -> block.stats = spliced.toStatements());
    return block;
  }

  @Override
  protected JCTree enter(JCTree tree) {
    // Cloning keeps the fields that only newer compilers have, such as a case's guard.
    JCTree copy = (JCTree) tree.clone();
    copies.put(tree, copy);
    if (copy instanceof JCFunctionalExpression function) {
      Nodes.setOwner(function, code.owner.symbol());
    }
    return copy;
  }

  @Override
  public void visitLambda(JCLambda tree) {
    lambdaDepth++;
    super.visitLambda(tree);
    lambdaDepth--;
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    VarSymbol original = tree.sym;
    Symbol owner = code.owner.symbol();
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
    code.emission.variables.put(original, tree.sym);
    super.visitVarDef(tree);
  }

  @Override
  public void visitIdent(JCIdent tree) {
    VarSymbol variable = code.emission.variables.get(tree.sym);
    if (variable != null) {
      tree.sym = variable;
    }
    result = tree;
  }

  @Override
  public void visitBreak(JCBreak tree) {
    tree.target = copies.getOrDefault(tree.target, tree.target);
    result = tree;
  }

  @Override
  public void visitContinue(JCContinue tree) {
    tree.target = copies.getOrDefault(tree.target, tree.target);
    result = tree;
  }

  @Override
  public void visitYield(JCYield tree) {
    tree.target = copies.getOrDefault(tree.target, tree.target);
    super.visitYield(tree);
  }
}
