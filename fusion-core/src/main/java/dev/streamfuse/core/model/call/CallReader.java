package dev.streamfuse.core.model.call;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.model.Operand;
import org.jspecify.annotations.Nullable;

/**
 * Reads the trees at one site into the model.
 *
 * @param contractsHold whether the strategy trusts library contracts
 * @param movesUserCode whether lambdas and operands may go into methods of their own
 * @param rewrites the changes so far, which the reader sees as made
 * @param variables the locals that hold a stream, or null where none may be looked into
 * @param definitions the functions and methods that may be looked into, if any
 * @param depth how many streams enclose the one being read
 */
public record CallReader(
    JavacServices javac,
    Rewrites rewrites,
    Site site,
    boolean contractsHold,
    boolean movesUserCode,
    @Nullable StreamVariables variables,
    @Nullable Definitions definitions,
    int depth,
    Origin origin) {
  /** Where the trees are written. */
  public enum Origin {
    SITE,
    /** In a lambda of the pipeline, or in the initializer of a function that it names. */
    LAMBDA,
    /** In a private method that returns the stream. */
    PRODUCER
  }

  public static CallReader at(
      JavacServices javac,
      Rewrites rewrites,
      Site site,
      boolean contractsHold,
      StreamVariables variables,
      Definitions definitions) {
    boolean moves = contractsHold && site.acceptsMethods();
    return new CallReader(
        javac,
        rewrites,
        site,
        contractsHold,
        moves,
        variables,
        moves ? definitions.forOnePipeline() : null,
        0,
        Origin.SITE);
  }

  /**
   * The call that an expression is, or null. One that has been rewritten is no longer there: its
   * loop is an operand like any other, for the model as for the code that is copied.
   */
  public @Nullable Call call(JCTree expression) {
    if (!(TreeInfo.skipParens(expression) instanceof JCMethodInvocation tree)
        || rewrites.changes(tree)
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

  /** Whether the trees cannot be evaluated at the site. */
  public boolean isInLambda() {
    return origin != Origin.SITE;
  }

  public Operand operand(JCExpression tree, Type type, String role, Operand.Check check) {
    return new Operand(javac, site, placement(), tree, type, false, role, check);
  }

  /** The operand that a method is called on. */
  public Operand receiver(JCExpression tree, Type type, String role, Operand.Check check) {
    return new Operand(javac, site, placement(), tree, type, true, role, check);
  }

  private Operand.Placement placement() {
    if (isInLambda()) {
      return Operand.Placement.IN_LAMBDA;
    }
    return movesUserCode ? Operand.Placement.AT_SITE : Operand.Placement.FIXED;
  }

  /** The reader for the trees in a lambda, whose statements are copied as they stand. */
  public CallReader inLambda() {
    return inside(Origin.LAMBDA);
  }

  /** The reader for the result of a private method. */
  public CallReader inProducer() {
    return inside(Origin.PRODUCER);
  }

  private CallReader inside(Origin place) {
    return new CallReader(
        javac,
        rewrites,
        site,
        contractsHold,
        movesUserCode,
        null,
        definitions,
        nested().depth,
        place);
  }

  public CallReader withoutVariables() {
    return new CallReader(
        javac, rewrites, site, contractsHold, movesUserCode, null, definitions, depth, origin);
  }

  public CallReader withoutDefinitions() {
    return new CallReader(
        javac, rewrites, site, contractsHold, movesUserCode, variables, null, depth, origin);
  }

  /** The reader that leaves each function an object. */
  public CallReader keepingFunctions() {
    return new CallReader(
        javac, rewrites, site, contractsHold, false, variables, null, depth, origin);
  }

  /** The reader for a stream inside the current one. */
  public CallReader nested() {
    if (depth >= Limits.NESTING) {
      throw Limits.tooLarge("Streams are nested more than " + Limits.NESTING + " deep");
    }
    return new CallReader(
        javac,
        rewrites,
        site,
        contractsHold,
        movesUserCode,
        variables,
        definitions,
        depth + 1,
        origin);
  }
}
