package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a lambda assigns while a stream pushes into it. They move into arrays for just
 * that time, so that the loops of other branches keep them in registers.
 *
 * <pre>{@code
 * int[] cell = {sum};
 * spliterator.forEachRemaining(x -> cell[0] += f(x));
 * sum = cell[0];
 * }</pre>
 */
final class Cells {
  private final JavacServices javac;
  private final Map<Var, VarSymbol> cells = new LinkedHashMap<>();

  Cells(JavacServices javac) {
    this.javac = javac;
  }

  void add(Var variable) {
    if (!cells.containsKey(variable)) {
      cells.put(variable, variable.newCell());
    }
  }

  @Nullable VarSymbol of(Var variable) {
    return cells.get(variable);
  }

  JCStatement around(Code push) {
    Exprs make = new Exprs(javac);
    List<JCStatement> before = new ArrayList<>();
    List<JCStatement> after = new ArrayList<>();
    for (Map.Entry<Var, VarSymbol> shared : cells.entrySet()) {
      Var variable = shared.getKey();
      if (!variable.livesInCell()) {
        VarSymbol cell = shared.getValue();
        before.add(Nodes.declare(javac, cell, make.arrayOf(variable.type(), variable).build()));
        JCExpression content = make.read(cell, cell.type).at(0).build();
        after.add(
            javac.make.Exec(javac.make.Assign(variable.build(), content).setType(variable.type())));
      }
    }
    before.addAll(push.toStatements());
    before.addAll(after);
    return before.size() == 1 ? before.get(0) : javac.make.Block(0, Nodes.list(before));
  }
}
