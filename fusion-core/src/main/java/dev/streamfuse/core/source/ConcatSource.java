package dev.streamfuse.core.source;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Lazy;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.Size;
import dev.streamfuse.core.stream.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code concat} of two pipelines, as one loop after the other. It binds both at the call. */
public final class ConcatSource extends Source {
  private final List<Pipeline> halves;

  public ConcatSource(Call call, List<Pipeline> halves) {
    super(call);
    this.halves = halves;
  }

  @Override
  public List<Pipeline> parts() {
    return halves;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ACTS_AT_START);
  }

  @Override
  public Opened open(Code code) {
    Opened first = halves.get(0).open(code);
    Opened second = halves.get(1).open(code);
    List<Feed> bound = List.of(first.bind(code, false), second.bind(code, false));
    List<Expr> streams = new ArrayList<>(first.streams());
    streams.addAll(second.streams());
    return new Closeable((at, shortCircuits) -> bind(at, bound, shortCircuits), streams);
  }

  private Feed bind(Code code, List<Feed> bound, boolean shortCircuits) {
    Size size = sum(code, bound.get(0).flow().size(), bound.get(1).flow().size());
    return Feed.looping(
        Flow.plain(element(), size, shortCircuits),
        (at, body) -> {
          for (Feed half : bound) {
            half.forEach(at, body);
          }
        });
  }

  private static Size sum(Code code, Size first, Size second) {
    Lazy one = first.exact();
    Lazy other = second.exact();
    if (one == null || other == null) {
      return Size.UNKNOWN;
    }
    Lazy total =
        new Lazy(
            code.section(),
            "size",
            at -> {
              Expr both = at.let("total", one.get().to(at.javac.syms.longType).plus(other.get()));
              return one.get()
                  .lt(0)
                  .or(other.get().lt(0))
                  .or(both.lt(0))
                  .choose(at.make.of(-1L), both);
            });
    return new Size(total, true, total, first.isFixed() && second.isFixed());
  }
}
