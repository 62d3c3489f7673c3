package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The generated code that stands in for the statements that built a stream in a variable. */
public final class HeldStatements {
  private final JavacServices javac;
  private final Set<JCStatement> expected = new HashSet<>();
  private final Map<JCStatement, Code> inPlace = new HashMap<>();
  private final Set<JCStatement> sharesScope = new HashSet<>();

  /** Those of a private method, which stays as it is: their code goes into the loop's copy. */
  private final Map<JCStatement, Code> inCopy = new HashMap<>();

  HeldStatements(JavacServices javac) {
    this.javac = javac;
  }

  /**
   * The code for a statement. Unless it hoists its variables, the statement must stand in a block,
   * whose scope they then share.
   */
  public Code placeOf(JCStatement statement, Supplier<Code> first) {
    Code code = inCopy.getOrDefault(statement, inPlace.get(statement));
    if (code == null) {
      code = first.get();
      inPlace.put(statement, code);
      if (!code.hoists()) {
        sharesScope.add(statement);
      }
    }
    return code;
  }

  /** Notes, before any code is written, that the statement builds a part of the stream. */
  public void expect(JCStatement statement) {
    expected.add(statement);
  }

  public boolean isExpected(JCStatement statement) {
    return expected.contains(statement);
  }

  public void copiedTo(JCStatement statement, Code place) {
    inCopy.put(statement, place);
  }

  /**
   * The trees for each statement, in the order of the source. A used stream has let go of its
   * source, so each variable is cleared after its last use, unless the call of the loop reads it.
   */
  Map<JCStatement, List<JCStatement>> build(JCTree call) {
    List<JCStatement> written = new ArrayList<>(inPlace.keySet());
    written.sort(Comparator.comparingInt(statement -> statement.pos));
    Map<JCStatement, List<JCStatement>> built = new LinkedHashMap<>();
    Map<VarSymbol, List<JCStatement>> lastUsers = new LinkedHashMap<>();
    for (JCStatement statement : written) {
      List<JCStatement> trees =
          new ArrayList<>(requireNonNull(inPlace.get(statement)).toStatements());
      built.put(statement, trees);
      for (JCStatement tree : trees) {
        if (tree instanceof JCVariableDecl declared
            && !declared.sym.type.isPrimitive()
            && declared.sym.getConstValue() == null) {
          lastUsers.put(declared.sym, trees);
        }
        Syntax.forEach(tree, node -> lastUsers.replace(Syntax.local(node), trees));
      }
    }
    Syntax.forEach(call, node -> lastUsers.remove(Syntax.local(node)));
    Exprs make = new Exprs(javac);
    lastUsers.forEach(
        (variable, trees) -> {
          javac.make.at(trees.get(trees.size() - 1).pos);
          trees.add(javac.make.Exec(make.clear(variable).build()));
        });
    return built;
  }

  void commit(Map<JCStatement, List<JCStatement>> built, Rewrites rewrites) {
    built.forEach(
        (statement, code) -> {
          if (sharesScope.contains(statement)) {
            rewrites.splice(statement, code);
          } else {
            rewrites.replace(statement, javac.make.at(statement.pos).Block(0, Nodes.list(code)));
          }
        });
  }

  boolean isEmpty() {
    return inPlace.isEmpty();
  }
}
