package dev.streamfuse.core.code.user;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Pastes user code into generated code. It is for what cannot be a call: the statements of a lambda
 * that hands its elements to the loop, the body of a for loop, the call behind a method reference.
 */
public final class UserCode extends TreeCopy {
  /** Picks the statements that generated code replaces in the copy. */
  public interface Splicer {
    /** The writer of what stands in for the statement, or null to copy it. */
    @Nullable Consumer<Code> replacing(JCStatement statement);
  }

  private final Code code;
  private final Splicer splicer;

  /**
   * The expressions of the current statement that go into methods, with the type that each is used
   * as.
   */
  private final Map<JCTree, Type> toMove = new HashMap<>();

  private final Map<JCTree, Var> substitutes = new HashMap<>();

  private boolean movesExpressions;
  private int lambdaDepth;

  public UserCode(Code code) {
    this(code, statement -> null);
  }

  /** The splicer does not see statements inside nested lambdas. */
  public UserCode(Code code, Splicer splicer) {
    super(code.emission.rewrites, code.owner.symbol(), code.emission.variables);
    this.code = code;
    this.splicer = splicer;
  }

  /**
   * Pastes only the control flow, so that coverage tools still see what each statement computes.
   */
  public UserCode movingExpressions() {
    movesExpressions = true;
    return this;
  }

  /** Reads a value in place of an expression that was already evaluated. */
  public void substitute(JCTree evaluated, Expr value) {
    substitutes.put(
        code.emission.rewrites.current(evaluated), code.constantVariable("argument", value));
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

    Var shortcut = substitutes.getOrDefault(tree, code.emission.shortcuts.get(tree));
    if (shortcut != null) {
      return reading(code.javac, shortcut.symbol, tree);
    }
    Type usedAs = toMove.remove(tree);
    if (usedAs != null) {
      return callOf((JCExpression) tree, usedAs);
    }
    if (lambdaDepth > 0 || !(tree instanceof JCStatement statement)) {
      return null;
    }
    Consumer<Code> writer = splicer.replacing(statement);
    if (writer == null) {
      noteMovable(statement);
      return null;
    }
    Code spliced = code.spliced();
    code.emission.at(tree.pos, () -> writer.accept(spliced));
    JCBlock block = code.javac.make.at(tree.pos).Block(0, Nodes.none());
    code.emission.onBuild(() -> block.stats = spliced.toStatements());
    return block;
  }

  private void noteMovable(JCStatement statement) {
    JCExpression part = null;
    Type usedAs = code.javac.syms.voidType;
    if (statement instanceof JCVariableDecl variable) {
      code.emission.pastesLocals |= movesExpressions && !variable.sym.type.isPrimitive();
      part = variable.init;
      usedAs = variable.sym.type;
    } else if (statement instanceof JCExpressionStatement effect) {
      part = effect.expr;
    } else if (statement instanceof JCIf branch) {
      part = branch.cond;
      usedAs = code.javac.syms.booleanType;
    }
    if (movesExpressions
        && part != null
        && !(part instanceof JCNewArray)
        && code.javac.isAccessible(code.emission.site.enclosingClass(), part.type)
        && UserMethods.canMove(code, part)) {
      toMove.put(code.emission.rewrites.current(part), usedAs);
    }
  }

  /** The call keeps the expression's type, so javac casts its result where that is needed. */
  private JCExpression callOf(JCExpression moved, Type usedAs) {
    Expr call = UserMethods.expression(code, moved, usedAs);
    code.javac.make.at(code.emission.position());
    return call.build()
        .setType(call.type().hasTag(TypeTag.VOID) ? call.type() : moved.type.baseType());
  }

  @Override
  public void visitLambda(JCLambda tree) {
    lambdaDepth++;
    super.visitLambda(tree);
    lambdaDepth--;
  }
}
