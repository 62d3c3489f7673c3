package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Step;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.stages.flatmap.InnerStreams;
import dev.streamfuse.core.stages.flatmap.StreamMapper;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The flatMap family, as a loop inside the loop:
 *
 * <pre>{@code
 * orders.flatMap(o -> o.items().stream().filter(p))
 *
 * for (o : orders) for (item : lambda$m$fused0(o)) if (p(item)) downstream(item);
 * }</pre>
 */
public final class FlatMapOp extends Operation {
  private final StreamMapper mapper;

  FlatMapOp(Call call, InnerStreams inner) {
    super(call);
    mapper = new StreamMapper(call, Callbacks.required(call, 0), call.resultShape(), inner);
  }

  public StreamMapper mapper() {
    return mapper;
  }

  @Override
  protected List<StreamMapper> arguments() {
    return List.of(mapper);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STATELESS, Trait.EXPANDS, Trait.CLEARS_FLAGS);
  }

  /**
   * A limit or a mapMulti among a stream's own stages changes how the library runs inner streams.
   */
  @Override
  public Demand demand(Demand below) {
    return super.demand(below)
        .with(Need.BARE_STREAM, mapper.showsHowItIsDriven(below.has(Need.STOP)));
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Flow flow = upstream.flow().mappedTo(resultElement()).unsized();
    return new Feed(
        flow,
        (start, next) -> {
          Lazy done = Lazy.flag(start, "done");
          Step step =
              (at, element, exit) ->
                  mapper.drive(
                      at,
                      element,
                      flow.shortCircuits(),
                      exit.isImmediate() || !flow.shortCircuits()
                          ? Receiver.of((inner, item, own) -> next.accept(inner, item, exit))
                          : until(done.get(), exit, next));
          upstream.drive(start, next.behind(step));
        });
  }

  /** Where the outer source cannot be left by a jump, the inner loop still stops by itself. */
  private static Receiver until(Expr done, Exit outer, Receiver next) {
    return new Receiver(
        code -> {},
        done.not(),
        (inner, item, own) -> {
          AtomicBoolean mayStop = new AtomicBoolean();
          next.accept(
              inner,
              item,
              Exit.noting(
                  at -> {
                    at.assign(done, at.make.of(true));
                    mayStop.set(true);
                    outer.take(at);
                  }));
          if (mayStop.get()) {
            inner.ifThen(done, own::take);
          }
        });
  }
}
