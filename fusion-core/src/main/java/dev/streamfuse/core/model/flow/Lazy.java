package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A fact about a source, computed where the source is bound, and only if some stage asks. */
public final class Lazy {
  private final Code place;
  private final String name;
  private final Function<Code, Expr> computation;
  private @Nullable Expr value;

  /** The place is a section, which several facts may share. */
  public Lazy(Code place, String name, Function<Code, Expr> computation) {
    this.place = place;
    this.name = name;
    this.computation = computation;
  }

  public Expr get() {
    if (value == null) {
      value = computation.apply(place).keep(place, name);
    }
    return value;
  }

  public boolean isUsed() {
    return value != null;
  }

  /** A variable that starts as false, and is declared here if some stage needs it. */
  public static Lazy flag(Code code, String name) {
    return new Lazy(code.section(), name, place -> place.var(name, place.make.of(false)));
  }
}
