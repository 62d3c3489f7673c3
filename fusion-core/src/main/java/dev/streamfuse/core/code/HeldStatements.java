package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The generated code that stands in for the statements that built a stream in a variable. */
public final class HeldStatements {
  private final JavacServices javac;

  private final Map<JCStatement, Code> inPlace = new HashMap<>();

  HeldStatements(JavacServices javac) {
    this.javac = javac;
  }

  /**
   * The code for a statement. Unless it hoists its variables, the statement must stand in a block,
   * whose scope they then share.
   */
  public Code placeOf(JCStatement statement, Supplier<Code> first) {
    Code code = inPlace.get(statement);
    if (code == null) {
      code = first.get();
      inPlace.put(statement, code);
    }
    return code;
  }

  /**
   * The trees for each statement, in the order of the source. A used stream has let go of its
   * source, so each variable is cleared after its last use, unless the call of the loop reads it.
   */
  Map<JCStatement, List<JCStatement>> build(JCTree call) {
    List<JCStatement> written = new ArrayList<>(inPlace.keySet());
    written.sort(Comparator.comparingInt(statement -> statement.pos));
    Map<JCStatement, List<JCStatement>> built = new LinkedHashMap<>();
    List<JCStatement> all = new ArrayList<>();
    List<List<JCStatement>> homes = new ArrayList<>();
    for (JCStatement statement : written) {
      List<JCStatement> trees =
          new ArrayList<>(requireNonNull(inPlace.get(statement)).toStatements());
      built.put(statement, trees);
      all.addAll(trees);
      homes.addAll(Collections.nCopies(trees.size(), trees));
    }
    Map<VarSymbol, Integer> lastUses = Releases.lastUses(all, List.of());
    Syntax.forEach(call, node -> lastUses.remove(Syntax.local(node)));
    Releases releases = new Releases(new Exprs(javac), javac);
    lastUses.forEach(
        (variable, index) -> {
          List<JCStatement> trees = homes.get(index);
          javac.make.at(trees.get(trees.size() - 1).pos);
          releases.clear(variable, trees);
        });
    return built;
  }

  void commit(Map<JCStatement, List<JCStatement>> built, Rewrites rewrites) {
    built.forEach(
        (statement, code) -> {
          if (!requireNonNull(inPlace.get(statement)).hoists()) {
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
