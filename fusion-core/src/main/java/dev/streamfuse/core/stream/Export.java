package dev.streamfuse.core.stream;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries a value out of the branch that computes it, but only if some stage asks for it. */
public final class Export {
  private final Code declaration;
  private final String name;
  private final Type type;
  private Consumer<Var> assignment = variable -> {};
  private @Nullable Var variable;

  /** The variable is declared here, and is zero or null unless the branch runs. */
  public Export(Code code, String name, Type type) {
    declaration = code.section();
    this.name = name;
    this.type = type;
  }

  public void offer(Code branch, Expr value) {
    Code place = branch.section();
    assignment = target -> place.assign(target, value);
  }

  public Expr get() {
    if (variable == null) {
      variable = declaration.var(name, type);
      assignment.accept(variable);
    }
    return variable;
  }
}
