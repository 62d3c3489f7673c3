package dev.streamfuse.core.stages.optional;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.call.Chain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An Optional and the calls on it, as null tests and branches:
 *
 * <pre>{@code
 * optional.map(f).orElseGet(g)
 *
 * x = optional.orElse(null);
 * y = x != null ? f(x) : null;
 * return y != null ? y : g();
 * }</pre>
 */
public record OptionalChain(OptionalHead head, List<OptionalStep> steps, Shape shape)
    implements Chain {
  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(head));
    parts.addAll(steps);
    return parts;
  }

  public OptionalChain with(OptionalHead newHead) {
    return new OptionalChain(newHead, steps, shape);
  }

  @Override
  public @Nullable Value emit(Code code) {
    Value current = head.emit(code);
    for (OptionalStep step : steps) {
      // A null receiver fails only after the call's arguments have been evaluated.
      step.prepare(code);
      current = step.apply(code, Maybe.unwrap(code, shape, requireNonNull(current)));
    }
    return current;
  }

  /** For a chain whose result is an Optional that the caller takes apart. */
  public Maybe emitUnwrapped(Code code) {
    return Maybe.unwrap(code, shape, requireNonNull(emit(code)));
  }
}
