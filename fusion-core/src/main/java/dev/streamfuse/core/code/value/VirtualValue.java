package dev.streamfuse.core.code.value;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Statement;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import org.jspecify.annotations.Nullable;

/** A value whose object is built when first needed, and at most once, so it has one identity. */
public abstract class VirtualValue implements Value {
  private final Code definition;
  private @Nullable Var object;
  private @Nullable Statement built;
  private Code builtIn;

  protected VirtualValue(Code code) {
    definition = code.section();
    builtIn = definition;
  }

  protected abstract Expr construct(Code code);

  /** Whether the object exists, so that code may have seen or changed it. */
  public final boolean isBuilt() {
    return built != null;
  }

  @Override
  public final Expr get(Code code) {
    if (built == null) {
      boolean fitsHere =
          !code.repeatsWithin(definition) && code.owner == definition.owner && !code.hoists();
      builtIn = fitsHere ? code : definition;
      declare(builtIn.newVar("object", type()));
    } else if (builtIn != definition && (!code.sees(builtIn) || code.isSection())) {
      // Only its definition comes before every place that needs it.
      builtIn.remove(built);
      builtIn = definition;
      declare(requireNonNull(object));
    }
    return requireNonNull(object);
  }

  private void declare(Var variable) {
    object = variable;
    built = builtIn.declare(variable, construct(builtIn));
    // A later statement keeps a lambda from taking the variable over as its parameter.
    builtIn.section();
  }
}
