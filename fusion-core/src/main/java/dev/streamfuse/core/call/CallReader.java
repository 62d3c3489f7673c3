package dev.streamfuse.core.call;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.model.Operand;
import org.jspecify.annotations.Nullable;

/**
 * Reads the trees at one site into the model.
 *
 * @param contractsHold whether the strategy trusts library contracts, and lets user code move
 * @param variables the locals that hold a stream, or null where none may be looked into
 * @param depth how many streams enclose the one being read
 * @param isInLambda whether the trees stand in a lambda of the pipeline at the site
 */
public record CallReader(
    JavacServices javac,
    Site site,
    boolean contractsHold,
    @Nullable StreamVariables variables,
    int depth,
    boolean isInLambda) {
  /** The call that an expression is, or null. */
  public @Nullable Call call(JCTree expression) {
    if (!(TreeInfo.skipParens(expression) instanceof JCMethodInvocation tree)
        || !(TreeInfo.symbol(tree.meth) instanceof MethodSymbol method)) {
      return null;
    }
    // In value.staticMethod() the value is evaluated too, which no model does.
    boolean evaluatesQualifier =
        method.isStatic()
            && tree.meth instanceof JCFieldAccess access
            && !TreeInfo.isStaticSelector(access.selected, javac.names);
    return evaluatesQualifier ? null : new Call(this, tree, method, Api.declaring(method));
  }

  /** Whether lambdas and operands may go into methods of their own. */
  public boolean movesUserCode() {
    return contractsHold && site.acceptsMethods();
  }

  public Operand operand(JCExpression tree, Type type, String role, Operand.Check check) {
    Operand.Placement placement =
        isInLambda
            ? Operand.Placement.IN_LAMBDA
            : movesUserCode() ? Operand.Placement.AT_SITE : Operand.Placement.FIXED;
    return new Operand(javac, site, placement, tree, type, role, check);
  }

  /** The reader for a stream in a lambda, whose statements are copied as they stand. */
  public CallReader inLambda() {
    return new CallReader(javac, site, contractsHold, null, nested().depth, true);
  }

  public CallReader withoutVariables() {
    return new CallReader(javac, site, contractsHold, null, depth, isInLambda);
  }

  /** The reader for a stream inside the current one. */
  public CallReader nested() {
    if (depth >= Limits.NESTING) {
      throw Limits.tooLarge("Streams are nested more than " + Limits.NESTING + " deep");
    }
    return new CallReader(javac, site, contractsHold, variables, depth + 1, isInLambda);
  }
}
