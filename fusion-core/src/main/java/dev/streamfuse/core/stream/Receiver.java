package dev.streamfuse.core.stream;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything downstream of a stage.
 *
 * @param begin runs once before the first element, after any sort upstream
 * @param wanted false if not even a first element may be pulled; null if one always may
 * @param isForSortedSource whether it runs only for a source that says it is sorted, as no known
 *     list does
 */
public record Receiver(
    Consumer<Code> begin, @Nullable Expr wanted, Step step, boolean isForSortedSource) {
  public Receiver(Consumer<Code> begin, @Nullable Expr wanted, Step step) {
    this(begin, wanted, step, false);
  }

  public static Receiver of(Step step) {
    return new Receiver(code -> {}, null, step);
  }

  /** The same downstream behind another step. */
  public Receiver behind(Step earlier) {
    return new Receiver(begin, wanted, earlier, isForSortedSource);
  }

  /** The same downstream, for a caller that has begun it already. */
  public Receiver begun() {
    return new Receiver(code -> {}, wanted, step, isForSortedSource);
  }

  public Receiver forSortedSource() {
    return new Receiver(begin, wanted, step, true);
  }

  public void accept(Code code, Value element, Exit exit) {
    step.accept(code, element.keep(code, "element"), exit);
  }
}
