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

/** {@code concat}, as one loop after the other. It binds all its parts at the call. */
public final class ConcatSource extends Source {
  private final List<Pipeline> halves;

  public ConcatSource(Call call, List<Pipeline> halves) {
    super(call);
    this.halves = halves;
  }

  @Override
  public List<Pipeline> pipelines() {
    return halves;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ACTS_AT_START);
  }

  @Override
  public Opened open(Code code) {
    List<Opened> opened = new ArrayList<>();
    List<Expr> streams = new ArrayList<>();
    for (Pipeline half : halves) {
      Opened part = half.open(code);
      opened.add(part);
      streams.addAll(part.streams());
    }
    // How a spliterator is driven depends on the later stages, which are not known yet.
    Code binding = code.busySection();
    return new Closeable((at, shortCircuits) -> bind(binding, opened, shortCircuits), streams);
  }

  private Feed bind(Code code, List<Opened> opened, boolean shortCircuits) {
    List<Feed> bound = new ArrayList<>();
    for (Opened part : opened) {
      bound.add(part.bind(code, shortCircuits));
    }
    Size size = bound.get(0).flow().size();
    for (Feed later : bound.subList(1, bound.size())) {
      size = sum(code, size, later.flow().size());
    }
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
