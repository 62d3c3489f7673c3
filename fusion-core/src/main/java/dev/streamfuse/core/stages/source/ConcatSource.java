package dev.streamfuse.core.stages.source;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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

  /** The library reads ahead in a part that has stages, so only parts that we know become loops. */
  @Override
  public Opened open(Code code, Demand demand) {
    Demand ofPart =
        Demand.NONE
            .with(Need.KNOWN_CLASS)
            .with(Need.PART)
            .with(Need.STOP, demand.has(Need.STOP))
            .with(Need.REAL_STREAM, demand.has(Need.REAL_STREAM));
    List<Opened> parts = new ArrayList<>();
    Expr allKnown = code.make.of(true);
    for (Pipeline half : halves) {
      Opened part = half.open(code, ofPart);
      parts.add(part);
      Expr needsLibrary = part.needsLibrary();
      allKnown = needsLibrary == null ? allKnown : allKnown.and(needsLibrary.not());
    }
    if (demand.has(Need.REAL_STREAM)) {
      return Opened.real(code.let("stream", stream(code, parts)));
    }
    boolean stops = demand.has(Need.STOP);
    if (allKnown.isTrue()) {
      Feed bound = bind(code, parts, stops);
      return new Opened(at -> bound, at -> stream(at, parts));
    }
    Expr isKnown = code.let("isKnown", allKnown);
    Feed bound = code.ifThenKeeping(isKnown, at -> bind(at, parts, stops));
    Expr stream = code.ifThenKeeping(isKnown.not(), at -> at.let("stream", stream(at, parts)));
    return new RealStream(call().resultShape(), demand)
        .unless(isKnown, new Opened(at -> bound, at -> stream(at, parts)), stream);
  }

  private Expr stream(Code code, List<Opened> parts) {
    Expr[] streams = new Expr[parts.size()];
    for (int i = 0; i < streams.length; i++) {
      streams[i] = parts.get(i).onLibrary(code).keep(code, "part");
    }
    return isGuavas()
        ? code.make.callStatic(
            call().method(), code.make.arrayOf(code.javac.type(Stream.class), streams))
        : code.make.callStatic(call().method(), streams);
  }

  private boolean isGuavas() {
    return call().method().isVarArgs();
  }

  private Feed bind(Code code, List<Opened> opened, boolean shortCircuits) {
    List<Feed> bound = new ArrayList<>();
    for (Opened part : opened) {
      bound.add(part.bind(code));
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

  /** Where the sum is too large for a long, Guava says the largest long and the JDK no size. */
  private Size sum(Code code, Size first, Size second) {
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
              Expr tooLarge = at.make.of(isGuavas() ? Long.MAX_VALUE : -1L);
              Expr sum = both.lt(0).choose(tooLarge, both);
              for (Size part : List.of(first, second)) {
                sum =
                    part.mayBeUnknown()
                        ? requireNonNull(part.exact()).get().lt(0).choose(at.make.of(-1L), sum)
                        : sum;
              }
              return sum;
            });
    return new Size(total, true, total, first.isFixed() && second.isFixed());
  }
}
