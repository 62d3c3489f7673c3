package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Deferral;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Receiver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Stands where a list or array was collected only to be read again. Its call is the terminal that
 * collected it. At its most careful it holds a failure of the second side back:
 *
 * <pre>{@code
 * first.toList().stream().forEach(second)
 *
 * for (x : first) if (failure == null) try { second(x); } catch (Throwable t) { failure = t; }
 * if (failure != null) throw failure;
 * }</pre>
 */
public final class BoundaryOp extends Operation {
  /** What becomes of the stages above when those below stop or fail. */
  public enum Mode {
    /** They stop too, as nobody could tell. */
    STOP,
    /** They run to their end. */
    DRAIN,
    /** They run to their end, and a failure below is thrown only if they have none. */
    DRAIN_AND_DEFER
  }

  private final Mode mode;

  public BoundaryOp(Call collecting, Mode mode) {
    super(collecting);
    this.mode = mode;
  }

  private boolean drains() {
    return mode != Mode.STOP;
  }

  /** An unknown class may hold a lock while it pushes, which the second side must not run under. */
  @Override
  public Demand demand(Demand below) {
    return Demand.NONE
        .with(Need.KNOWN_CLASS)
        .with(Need.PART, below.has(Need.PART))
        .with(Need.SINK)
        .with(Need.STOP, !drains() && below.has(Need.STOP));
  }

  @Override
  public Expr onLibrary(Code code, Expr stream) {
    if (call().name().equals("collect")) {
      Expr list = stream.call("collect", code.make.callStatic(Collectors.class, "toList"));
      return list.as(List.class).call("stream");
    }
    return code.make.callStatic(Arrays.class, "stream", stream.call("toArray"));
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Flow before = upstream.flow();
    Flow after =
        Flow.plain(before.element(), before.size().asHint(), drains() || before.shortCircuits());
    return new Feed(
        after,
        (at, next) -> {
          if (!call().name().equals("collect")) {
            before.size().requireFitsArray(at);
          }
          if (drains()) {
            drain(at, upstream, next);
          } else {
            upstream.drive(at, next);
          }
        });
  }

  private void drain(Code code, Feed upstream, Receiver next) {
    next.begin().accept(code);
    Expr wanted = next.wanted();
    Var open = code.var("open", wanted == null ? code.make.of(true) : wanted);
    Deferral deferral = mode == Mode.DRAIN_AND_DEFER ? new Deferral(code) : null;
    upstream.forEach(
        code,
        (at, element) ->
            at.ifThen(
                open,
                then -> {
                  if (deferral == null) {
                    pass(then, element, open, next);
                  } else {
                    deferral.attempt(then, tried -> pass(tried, element, open, next));
                  }
                }));
    if (deferral != null) {
      deferral.rethrow(code);
    }
  }

  private static void pass(Code code, Value element, Var open, Receiver next) {
    code.block(
        "downstream",
        (block, end) ->
            next.accept(
                block,
                element,
                at -> {
                  at.assign(open, at.make.of(false));
                  at.jump(end);
                }));
  }
}
