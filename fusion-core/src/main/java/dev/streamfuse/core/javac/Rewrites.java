package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.util.Name;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The pending changes to one top-level class. The user's tree is not touched until {@link #apply},
 * so analysis always sees it as written and a failed rewrite leaves nothing behind.
 */
public final class Rewrites {
  private final IdentityHashMap<JCTree, JCTree> replacements = new IdentityHashMap<>();
  private final IdentityHashMap<JCTree, List<JCStatement>> splices = new IdentityHashMap<>();
  private final Map<ClassSymbol, Map<Name, JCMethodDecl>> methods = new LinkedHashMap<>();

  private final Map<ClassSymbol, Integer> numbers = new HashMap<>();
  private final Map<List<Object>, Integer> uses = new HashMap<>();
  private final Set<JCMethodDecl> leftAlone = new HashSet<>();

  /**
   * Identifies a method made of user code. The form is all else that two callers must agree on.
   *
   * <p>The generated equals and hashCode would add a bootstrap method to each build's start-up.
   */
  public record UserMethod(ClassSymbol host, JCTree body, List<Object> form) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof UserMethod that
          && host == that.host
          && body == that.body
          && form.equals(that.form);
    }

    @Override
    public int hashCode() {
      return body.hashCode();
    }
  }

  private final Map<UserMethod, MethodSymbol> userMethods = new HashMap<>();

  public Map<UserMethod, MethodSymbol> userMethods() {
    return userMethods;
  }

  public boolean hasMethodFor(ClassSymbol host, JCTree body) {
    return userMethods.keySet().stream()
        .anyMatch(method -> method.host() == host && method.body() == body);
  }

  /** The first number that no method added to the class has in its name. */
  public int nextNumber(ClassSymbol type) {
    return numbers.getOrDefault(type, 0);
  }

  /** How often this was asked before, for the class and the name. */
  public int countUse(ClassSymbol type, String name) {
    List<Object> key = List.of(type, name);
    int before = uses.getOrDefault(key, 0);
    uses.put(key, before + 1);
    return before;
  }

  public void numberedUpTo(ClassSymbol type, int next) {
    numbers.put(type, next);
  }

  /** Says that nothing in the methods will change, so that no pass need look into them. */
  public void leaveAlone(Collection<JCMethodDecl> methods) {
    leftAlone.addAll(methods);
  }

  public boolean leavesAlone(JCTree tree) {
    return tree instanceof JCMethodDecl && leftAlone.contains(tree);
  }

  public void replace(JCTree original, JCTree replacement) {
    if (!mayBeReplaced(original)) {
      throw new IllegalStateException("cannot replace " + original);
    }
    replacements.put(original, replacement);
  }

  /** Spares most nodes a look-up, whose first identity hash is a call into the JVM. */
  private static boolean mayBeReplaced(JCTree tree) {
    return tree instanceof JCMethodInvocation
        || tree instanceof JCStatement
        || tree instanceof JCLambda;
  }

  /** Replaces a statement of a block by several, which share the block's scope. */
  public void splice(JCStatement original, List<JCStatement> statements) {
    splices.put(original, statements);
  }

  public void add(JCMethodDecl method) {
    methods
        .computeIfAbsent(method.sym.enclClass(), type -> new LinkedHashMap<>())
        .put(method.name, method);
  }

  /** Forgets every change, so that the class is compiled as written. */
  public void discard() {
    replacements.clear();
    splices.clear();
    methods.clear();
  }

  public boolean isEmpty() {
    return replacements.isEmpty();
  }

  /** The tree that will stand in the place of the given one. */
  public JCTree current(JCTree tree) {
    return mayBeReplaced(tree) ? replacements.getOrDefault(tree, tree) : tree;
  }

  public boolean changes(JCTree tree) {
    return current(tree) != tree || spliceOf(tree) != null;
  }

  /** The trees that will stand in the place of the given one. */
  public List<? extends JCTree> standIns(JCTree tree) {
    List<JCStatement> splice = spliceOf(tree);
    return splice != null ? splice : List.of(current(tree));
  }

  /** Visits each node of a tree as it will be. */
  public void forEach(JCTree root, Consumer<JCTree> visitor) {
    new RewrittenScanner(this) {
      @Override
      protected void visit(JCTree tree) {
        visitor.accept(tree);
        super.visit(tree);
      }
    }.scan(root);
  }

  public @Nullable List<JCStatement> spliceOf(JCTree statement) {
    return statement instanceof JCStatement && !splices.isEmpty() ? splices.get(statement) : null;
  }

  /** The methods added to a class, by name, in their order. */
  public Map<Name, JCMethodDecl> methodsOf(ClassSymbol type) {
    return methods.getOrDefault(type, Map.of());
  }

  public void apply(JCClassDecl topLevel) {
    new RewritingTranslator(this) {
      @Override
      protected @Nullable JCTree substitute(JCTree tree) {
        return leavesAlone(tree) ? tree : null;
      }

      @Override
      public void visitClassDef(JCClassDecl tree) {
        super.visitClassDef(tree);
        for (JCMethodDecl method : methodsOf(tree.sym).values()) {
          tree.sym.members().enter(method.sym);
        }
        tree.defs = tree.defs.appendList(Nodes.list(methodsOf(tree.sym).values()));
      }
    }.translate(topLevel);
  }
}
