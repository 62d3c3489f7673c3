package dev.streamfuse.core.call;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions and stream methods of one top-level class that a pipeline elsewhere in it may take
 * in. The plugin enters each once the pipelines inside it are done, and only if its scope allows.
 */
public final class Definitions {
  /**
   * A private method that returns a pipeline.
   *
   * @param statements those before the result
   * @param result the returned stream; guards that return early are folded into a conditional
   */
  public record Producer(JCMethodDecl method, List<JCStatement> statements, JCExpression result) {}

  private static final int MOST_STATEMENTS = 8;
  private static final long CONSTANT = Flags.PRIVATE | Flags.STATIC | Flags.FINAL;

  private final Map<Symbol, JCExpression> functions = new HashMap<>();
  private final Map<Symbol, Producer> producers = new HashMap<>();

  /** Whether the variable is a constant or an effectively final local of a functional type. */
  public static boolean namesFunction(JCVariableDecl variable) {
    VarSymbol symbol = variable.sym;
    return variable.init != null
        && (symbol.owner instanceof TypeSymbol
            ? (symbol.flags() & CONSTANT) == CONSTANT
            : Syntax.isEffectivelyFinal(symbol))
        && isFunctionType(symbol.type);
  }

  /** Whether the type is one of the JDK's function interfaces, whose default methods we know. */
  public static boolean isFunctionType(Type type) {
    String name = type.hasTag(TypeTag.CLASS) ? type.tsym.getQualifiedName().toString() : "";
    return name.startsWith("java.util.function.")
        || (name.startsWith("java.util.stream.") && name.endsWith("MapMultiConsumer"))
        || name.equals("java.lang.Runnable")
        || name.equals("java.util.Comparator");
  }

  /**
   * Whether code that is written in one class may be copied into another. That one would then load
   * whatever classes the code needs, so it may name only the JDK's. Before release 11 nothing is
   * copied, since a loop inside the code would be reached through a new accessor.
   */
  public static boolean fitsClass(JavacServices javac, Site site, Symbol definition, JCTree code) {
    if (definition.enclClass() == site.enclosingClass()) {
      return true;
    }
    return javac.targetsAtLeast(11)
        && !Syntax.contains(
            code,
            tree -> {
              Type type = tree instanceof JCVariableDecl variable ? variable.sym.type : tree.type;
              boolean isValue =
                  tree instanceof JCVariableDecl
                      || (tree instanceof JCExpression
                          && !(TreeInfo.symbol(tree) instanceof TypeSymbol
                              || TreeInfo.symbol(tree) instanceof MethodSymbol));
              return isValue && type != null && type.isReference() && !javac.isAlwaysPresent(type);
            });
  }

  /** Only a private method is sure to be the one that runs: tests mock the others. */
  public static boolean mayProduce(JCMethodDecl method) {
    return (method.sym.flags() & (Flags.PRIVATE | Flags.SYNCHRONIZED | Flags.VARARGS))
            == Flags.PRIVATE
        && method.body != null
        && Syntax.isStream(method.sym.getReturnType());
  }

  /** The method as a producer, or null if it is recursive or does more than a few plain things. */
  public static @Nullable Producer asProducer(JavacServices javac, JCMethodDecl method) {
    List<JCStatement> statements = new ArrayList<>(method.body.stats);
    JCExpression result =
        statements.isEmpty() ? null : returnedBy(statements.remove(statements.size() - 1));
    if (result == null || Syntax.contains(method.body, tree -> refersTo(tree, method.sym))) {
      return null;
    }
    while (!statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof JCIf guard
        && guard.elsepart == null
        && returnedBy(guard.thenpart) != null) {
      result =
          javac
              .make
              .at(guard.pos)
              .Conditional(guard.cond, returnedBy(guard.thenpart), result)
              .setType(method.sym.getReturnType());
      statements.remove(guard);
    }
    for (JCStatement statement : statements) {
      if (Syntax.contains(statement, tree -> tree instanceof JCReturn)) {
        return null;
      }
    }
    return statements.size() <= MOST_STATEMENTS ? new Producer(method, statements, result) : null;
  }

  private static @Nullable JCExpression returnedBy(JCStatement statement) {
    if (statement instanceof JCBlock block && block.stats.size() == 1) {
      return returnedBy(block.stats.head);
    }
    return statement instanceof JCReturn exit ? exit.expr : null;
  }

  private static boolean refersTo(JCTree tree, Symbol method) {
    Symbol named =
        tree instanceof JCMemberReference reference ? reference.sym : TreeInfo.symbol(tree);
    return named != null && named.baseSymbol() == method;
  }

  public void add(JCVariableDecl function) {
    functions.put(function.sym, function.init);
  }

  public void add(Producer producer) {
    producers.put(producer.method().sym, producer);
  }

  public boolean isEmpty() {
    return functions.isEmpty() && producers.isEmpty();
  }

  /** The initializer of the function that a tree names, or null. */
  public @Nullable JCExpression function(JCExpression name) {

    return Syntax.isPlainName(name) ? functions.get(TreeInfo.symbol(name).baseSymbol()) : null;
  }

  public @Nullable Producer producer(MethodSymbol method) {
    return producers.get(method.baseSymbol());
  }
}
