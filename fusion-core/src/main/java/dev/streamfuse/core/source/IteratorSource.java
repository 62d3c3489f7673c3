package dev.streamfuse.core.source;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Size;
import java.util.List;
import java.util.Set;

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
    return Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.ENDLESS);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Expr items = iterator.expr(code);
    return Feed.looping(
        Flow.plain(element(), Size.UNKNOWN, shortCircuits),
        (at, body) ->
            at.loop(items.call("hasNext"), each -> body.accept(each, items.call("next"))));
  }
}
