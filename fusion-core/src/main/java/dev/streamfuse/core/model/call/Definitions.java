package dev.streamfuse.core.model.call;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions and stream methods of one top-level class that a pipeline elsewhere may take in.
 * The plugin enters each once the pipelines inside it are done, and only if its scope allows.
 */
public final class Definitions {
  private static final long CONSTANT = Flags.PRIVATE | Flags.STATIC | Flags.FINAL;

  /** The initializer of a function, and where it stands. */
  private record Named(JCExpression initializer, Site site) {}

  private final Map<Symbol, Named> functions;
  private final Map<Symbol, Producer> producers;

  /** The call that has taken each method in. */
  private final Map<Symbol, JCTree> takenBy = new HashMap<>();

  public Definitions() {
    this(new HashMap<>(), new HashMap<>());
  }

  private Definitions(Map<Symbol, Named> functions, Map<Symbol, Producer> producers) {
    this.functions = functions;
    this.producers = producers;
  }

  /** The same definitions, for a pipeline that has called none of them yet. */
  Definitions forOnePipeline() {
    return new Definitions(functions, producers);
  }

  /** Whether the variable is a constant or a local of a functional type that is set only here. */
  public static boolean namesFunction(JCVariableDecl variable, JCTree parent) {
    VarSymbol symbol = variable.sym;
    return variable.init != null
        && isFunctionType(symbol.type)
        && (symbol.owner instanceof TypeSymbol
            ? (symbol.flags() & CONSTANT) == CONSTANT
            : Syntax.keepsInitialValue(variable, parent));
  }

  /** Whether the type is one of the JDK's function interfaces, whose default methods we know. */
  public static boolean isFunctionType(Type type) {
    String name = type.hasTag(TypeTag.CLASS) ? type.tsym.getQualifiedName().toString() : "";
    return name.startsWith("java.util.function.")
        || (name.startsWith("java.util.stream.") && name.endsWith("MapMultiConsumer"))
        || name.equals("java.lang.Runnable")
        || name.equals("java.util.Comparator");
  }

  public void add(JCVariableDecl function, Site site) {
    functions.put(function.sym, new Named(function.init, site));
  }

  public void add(Producer producer) {
    producers.put(producer.method().sym, producer);
  }

  public boolean isEmpty() {
    return functions.isEmpty() && producers.isEmpty();
  }

  /**
   * The initializer of the function that a tree names, or null. No code is copied into another
   * class, and that of a local into no other lambda, which would then capture other things.
   */
  public @Nullable JCExpression function(JCExpression name, Site user) {
    Named named =
        Syntax.isPlainName(name) ? functions.get(TreeInfo.symbol(name).baseSymbol()) : null;
    if (named == null || named.site().enclosingClass() != user.enclosingClass()) {
      return null;
    }
    boolean isInReach =
        Syntax.local(name) == null
            || (user.enclosingCode() != null
                && named.site().enclosingCode() == user.enclosingCode());
    return isInReach && named.site().isStrict() == user.isStrict() ? named.initializer() : null;
  }

  /** A loop binds each variable once, so it takes a method in only at the first call. */
  public @Nullable Producer producer(Call call) {
    Symbol method = call.method().baseSymbol();
    Producer producer = producers.get(method);
    return producer != null && takenBy.computeIfAbsent(method, first -> call.tree()) == call.tree()
        ? producer
        : null;
  }
}
