package dev.streamfuse.core.call;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.code.Operand;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Site;
import org.jspecify.annotations.Nullable;

/**
 * Reads the trees at one site into the model.
 *
 * @param contractsHold whether a collection's stream may be replaced by its iterator untested
 * @param variables the locals that hold a stream, or null where none may be looked into
 * @param depth how many streams enclose the one being read
 */
public record CallReader(
    JavacServices javac,
    Site site,
    boolean contractsHold,
    @Nullable StreamVariables variables,
    int depth) {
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

  public Operand operand(JCExpression tree, Type type, String role, Operand.Check check) {
    return new Operand(javac, site, tree, type, role, check);
  }

  /** The reader for a stream in a lambda, whose statements are copied as they stand. */
  public CallReader inLambda() {
    return nested().withoutVariables();
  }

  public CallReader withoutVariables() {
    return new CallReader(javac, site, contractsHold, null, depth);
  }

  /** The reader for a stream inside the current one. */
  public CallReader nested() {
    if (depth >= Limits.NESTING) {
      throw Limits.tooLarge("Streams are nested more than " + Limits.NESTING + " deep");
    }
    return new CallReader(javac, site, contractsHold, variables, depth + 1);
  }
}
