package dev.streamfuse.core.stages.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Size;
import java.util.List;
import java.util.Set;
import java.util.Spliterators;

/** Guava's {@code Streams.stream} of an iterator. */
public final class IteratorSource extends PlainSource {
  private final Operand iterator;

  public IteratorSource(Call call) {
    super(call);
    iterator = call.operand(0, "iterator", Operand.Check.NOT_NULL);
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(iterator);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.PUSHES, Trait.ENDLESS);
  }

  /** Unless a stage stops early, the library calls the iterator's own {@code forEachRemaining}. */
  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Expr spliterator =
        code.make.callStatic(
            Spliterators.class, "spliteratorUnknownSize", iterator.expr(code), code.make.of(0));
    return Pushes.feed(Flow.plain(element(), Size.UNKNOWN, shortCircuits), spliterator);
  }
}
