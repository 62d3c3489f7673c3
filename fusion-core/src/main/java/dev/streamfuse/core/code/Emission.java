package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state shared by all the code generated for one pipeline. */
public final class Emission {
  public final JavacServices javac;
  public final Site site;
  public final Assumptions assumptions;
  public final Rewrites rewrites;

  /** The variable that stands for each variable of copied user code. */
  final Map<Symbol, VarSymbol> variables = new HashMap<>();

  /** Uses of a parameter, such as {@code entry.getKey()}, that read a variable instead. */
  final IdentityHashMap<JCTree, Var> shortcuts = new IdentityHashMap<>();

  /** Fills the blocks of generated code that sit inside copied user code. */
  final List<Runnable> completions = new ArrayList<>();

  final Map<Name, JCMethodDecl> helpers = new LinkedHashMap<>();
  int statements;

  private final Map<Object, Value> values = new HashMap<>();
  private final Map<JCVariableDecl, Code> declarations = new LinkedHashMap<>();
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

  /** The code that will stand in place of the declaration of a variable that held the stream. */
  public Code inPlaceOf(JCVariableDecl variable) {
    return declarations.computeIfAbsent(variable, key -> new InPlace(this, key.sym.owner).code());
  }

  void remember(Operand operand, Value value) {
    values.put(operand, value);
  }

  @Nullable Value valueOf(Operand operand) {
    return values.get(operand);
  }

  Name labelName(String name) {
    return javac.names.fromString(labels++ == 0 ? name : name + labels);
  }

  /** Builds the trees that had to wait. Call it once, after all code is written. */
  void complete() {
    for (Runnable completion : completions) {
      completion.run();
    }
  }

  /**
   * Checks the finished code, and files it with the helpers and declarations that it relies on.
   *
   * @param method the generated method that the replacement calls, if there is one
   */
  void commit(JCTree original, JCTree replacement, @Nullable JCMethodDecl method) {
    Map<JCVariableDecl, List<JCStatement>> built = new LinkedHashMap<>();
    declarations.forEach((variable, code) -> built.put(variable, code.toStatements()));
    List<JCStatement> inPlace = new ArrayList<>();
    built.values().forEach(inPlace::addAll);
    if (replacement instanceof JCStatement statement) {
      inPlace.add(statement);
    }
    JCBlock block = javac.make.Block(0, Nodes.list(inPlace));
    if (!inPlace.isEmpty()) {
      ScopeCheck.verify(block);
      requireRoomFor(block);
    }
    List<JCTree> added = method == null ? List.of(block) : List.of(block, replacement, method);
    javac.constants.charge(site.enclosingClass(), original, added, rewrites);

    built.forEach(rewrites::splice);
    helpers.values().forEach(rewrites::add);
    if (method != null) {
      rewrites.add(method);
    }
    rewrites.replace(original, replacement);
  }

  /** Refuses code that would make the user's own method too large for the JIT. */
  private void requireRoomFor(JCBlock added) {
    JCTree method = site.enclosingCode();
    if (method == null
        || CodeSize.ofEnclosing(method, rewrites) + CodeSize.of(added) > Limits.METHOD_BYTES) {
      throw Limits.tooLarge("The method around the pipeline has no room for more code");
    }
  }
}
