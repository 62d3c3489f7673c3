package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.Initializers;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state shared by all the code generated for one pipeline. */
public final class Emission {
  public final JavacServices javac;
  public final Site site;
  public final Assumptions assumptions;
  public final Rewrites rewrites;

  public final AddedMethods methods;
  public final HeldStatements held;

  /** The variable that stands for each variable of user code that has been cut up. */
  public final Map<Symbol, VarSymbol> variables = new HashMap<>();

  /** Uses of a parameter, such as {@code entry.getKey()}, that read a variable instead. */
  public final IdentityHashMap<JCTree, Var> shortcuts = new IdentityHashMap<>();

  /** The methods made of user code so far, by the tree and by how its inputs are passed. */
  public final Map<Rewrites.UserMethod, MethodSymbol> userMethods = new HashMap<>();

  /** The functions whose code is in the class, in whole or in pieces. */
  public final Set<JCTree> placedFunctions = new HashSet<>();

  /** The private methods that still have a call, although the loop has taken them in. */
  public final Set<Symbol> keptCalled = new HashSet<>();

  /** The layout of each collection source, by its call. One that is missing gets the smallest. */
  public final Map<JCTree, LoopLayout> layouts = new HashMap<>();

  /** The lambdas and methods taken into the loop whose code javac puts into a static method. */
  public final List<JCTree> staticCode = new ArrayList<>();

  /** Whether some stage yields longs, and so may widen the index of a range. */
  public boolean yieldsLongs;

  /** Whether variables of the user's have been pasted, which then outlive their lambda. */
  public boolean pastesLocals;

  /**
   * While this is set, arguments are not checked. Each adds the condition under which the library
   * would reject it, and the call is then left to the library.
   */
  public @Nullable List<Expr> rejectedByLibrary;

  int statements;

  /** The block whose trees are being built. */
  @Nullable Code building;

  /** Fills the blocks of generated code that sit inside copied user code. */
  private final List<Runnable> builds = new ArrayList<>();

  private final List<Runnable> completions = new ArrayList<>();

  private final Map<Object, Value> values = new HashMap<>();

  private final boolean isOnThis;
  private int position;
  private int labels;

  /** Statements without user code are attributed to the line of the position. */
  public Emission(
      JavacServices javac, Site site, Assumptions assumptions, Rewrites rewrites, int position) {
    this.javac = javac;
    this.site = site;
    this.assumptions = assumptions;
    this.rewrites = rewrites;
    this.position = position;
    isOnThis =
        site.self() == Site.Self.CAPTURED
            || (site.self() == Site.Self.AT_HAND
                && Initializers.mayPublishEarly(javac, site.enclosingClass()));
    methods = new AddedMethods(javac, site, rewrites);
    held = new HeldStatements(javac);
  }

  /**
   * Whether generated methods must run on {@code this}: so as to wait for no class initializer, or
   * to keep the form of a serializable lambda.
   */
  public boolean isOnThis() {
    return isOnThis;
  }

  /** Whether the user's code, as it was written, stands in an instance method. */
  public boolean ranOnThis(JCTree code) {
    for (JCTree root : staticCode) {
      if (Syntax.contains(root, tree -> tree == code || rewrites.current(tree) == code)) {
        return false;
      }
    }
    return site.hasThis();
  }

  public int position() {
    return position;
  }

  /** Attributes some statements to another line, for those that throw on a stage's behalf. */
  public void at(int stagePosition, Runnable writer) {
    int outer = position;
    position = stagePosition;
    writer.run();
    position = outer;
  }

  /** Keeps a value that one step of a part computes and a later one needs. */
  public void remember(Object key, Value value) {
    values.put(key, value);
  }

  public Value recall(Object key) {
    return requireNonNull(values.get(key), "not evaluated yet");
  }

  /** Has a tree built once all code is written, that of the completions included. */
  public void onBuild(Runnable build) {
    builds.add(build);
  }

  /** Has some code written once all other code is. */
  public void onCompletion(Runnable completion) {
    completions.add(completion);
  }

  Name labelName(String name) {
    return javac.names.fromString(labels++ == 0 ? name : name + labels);
  }

  /** Builds the trees that had to wait. Call it once, after all code is written. */
  public void complete() {
    for (Runnable completion : completions) {
      completion.run();
    }
    for (Runnable build : builds) {
      build.run();
    }
  }

  /** Files the finished code, with the methods and statements that it relies on. */
  public void commit(JCTree original, JCTree replacement) {
    Map<JCStatement, List<JCStatement>> built = held.isEmpty() ? Map.of() : held.build(replacement);
    List<JCTree> added = new ArrayList<>();
    built.values().forEach(added::addAll);
    added.add(replacement);
    if (!built.isEmpty() || replacement instanceof JCStatement) {
      requireRoomFor(added);
    }
    added.addAll(methods.all());
    javac.constants.charge(site.enclosingClass(), original, added, rewrites);
    held.commit(built, rewrites);
    rewrites.userMethods().putAll(userMethods);
    methods.commit();
    rewrites.replace(original, replacement);
  }

  /** Refuses code that would make the user's own method too large for the JIT. */
  private void requireRoomFor(List<JCTree> added) {
    JCTree method = site.enclosingCode();
    long bytes = 0;
    for (JCTree tree : added) {
      bytes += CodeSize.of(tree);
    }
    if (method == null) {
      throw new Refusal(
          Reason.TOO_LARGE,
          "javac copies a finally block for each way out, so no code is added there; write the pipeline as one expression.");
    }
    if (CodeSize.ofEnclosing(method, rewrites) + bytes > Limits.METHOD_BYTES) {
      throw Limits.tooLarge("The method around the pipeline has no room for more code");
    }
  }
}
