package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything downstream of a stage.
 *
 * @param begin runs once before the first element, after any sort upstream
 * @param wanted false if not even a first element may be pulled; null if one always may
 * @param satisfied a variable that is set whenever the exit is taken, if there is such a one
 */
public record Receiver(
    Consumer<Code> begin, @Nullable Expr wanted, Step step, @Nullable Var satisfied) {
  public Receiver(Consumer<Code> begin, @Nullable Expr wanted, Step step) {
    this(begin, wanted, step, null);
  }

  public static Receiver of(Step step) {
    return new Receiver(code -> {}, null, step);
  }

  /** A step that stops the source when, and only when, it sets the variable. */
  public static Receiver until(Var satisfied, Step step) {
    return new Receiver(code -> {}, null, step, satisfied);
  }

  /** The same downstream behind another step, which does not take the exit itself. */
  public Receiver behind(Step earlier) {
    return new Receiver(begin, wanted, earlier, satisfied);
  }

  /** The same downstream, for a caller that has begun it already. */
  public Receiver begun() {
    return new Receiver(code -> {}, wanted, step, satisfied);
  }

  public void accept(Code code, Value element, Exit exit) {
    step.accept(code, element.keep(code, "element"), exit);
  }
}
