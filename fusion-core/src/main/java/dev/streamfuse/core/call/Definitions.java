package dev.streamfuse.core.call;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Initializers;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The functions and stream methods of one top-level class that a pipeline elsewhere in it may take
 * in. The plugin enters each once the pipelines inside it are done, and only if its scope allows.
 */
public final class Definitions {

  private static final long CONSTANT = Flags.PRIVATE | Flags.STATIC | Flags.FINAL;

  private final Map<Symbol, JCExpression> functions;
  private final Map<Symbol, Producer> producers;

  /** The producers with a loop inside, which a second copy of their code would lack. */
  private final Set<Symbol> rewritten;

  private final Map<JCTree, Producer> byCall = new HashMap<>();
  private final Set<Symbol> called = new HashSet<>();

  public Definitions() {
    this(new HashMap<>(), new HashMap<>(), new HashSet<>());
  }

  private Definitions(
      Map<Symbol, JCExpression> functions, Map<Symbol, Producer> producers, Set<Symbol> rewritten) {
    this.functions = functions;
    this.producers = producers;
    this.rewritten = rewritten;
  }

  /** The same definitions, for a pipeline that has called none of them yet. */
  Definitions forOnePipeline() {
    return new Definitions(functions, producers, rewritten);
  }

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
    // A lambda in the copy would be a static method here, and wait for this class's initializer.
    boolean mayWait =
        Initializers.mayPublishEarly(javac, site.enclosingClass())
            && Syntax.contains(code, tree -> tree instanceof JCFunctionalExpression);
    return !mayWait
        && javac.targetsAtLeast(11)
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

  public void add(JCVariableDecl function) {
    functions.put(function.sym, function.init);
  }

  public void add(Producer producer, boolean hasRewrites) {
    producers.put(producer.method().sym, producer);
    if (hasRewrites) {
      rewritten.add(producer.method().sym);
    }
  }

  public boolean isEmpty() {
    return functions.isEmpty() && producers.isEmpty();
  }

  /** The initializer of the function that a tree names, or null. */
  public @Nullable JCExpression function(JCExpression name) {

    return Syntax.isPlainName(name) ? functions.get(TreeInfo.symbol(name).baseSymbol()) : null;
  }

  /** A loop binds each variable once, so a second call of the same method gets a copy of it. */
  public @Nullable Producer producer(Call call, UnaryOperator<JCMethodDecl> copier) {
    Symbol method = call.method().baseSymbol();
    Producer original = producers.get(method);
    if (original != null && !byCall.containsKey(call.tree())) {
      if (called.add(method)) {
        byCall.put(call.tree(), original);
      } else if (!rewritten.contains(method)) {
        byCall.put(
            call.tree(),
            requireNonNull(Producer.of(call.javac(), copier.apply(original.method()))));
      }
    }
    return byCall.get(call.tree());
  }
}
