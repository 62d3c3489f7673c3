package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Step;
import java.util.List;
import java.util.Set;

/**
 * {@code limit}. It stops the source as soon as it is full, without pulling another element:
 *
 * <pre>{@code
 * source.limit(n)
 *
 * if (n > 0) for (x : source) { remaining--; downstream(x); if (remaining == 0) break; }
 * }</pre>
 */
public final class LimitOp extends Operation {
  private final Operand limit;

  LimitOp(Call call) {
    super(call);
    limit = call.operand(0, "limit", Operand.Check.NOT_NEGATIVE);
  }

  Expr count(Code code) {
    return limit.expr(code);
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(limit);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STOPS_EARLY, Trait.SLICES);
  }

  @Override
  public Demand demand(Demand below) {
    return super.demand(below).with(Need.LIMIT);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Expr most = count(code);
    Size size = upstream.flow().size().adjusted(code, before -> code.make.min(before, most));
    return new Feed(
            upstream.flow().withSize(size),
            (at, next) -> {
              Var remaining = at.var("remaining", most);
              Expr wanted = next.wanted();
              if (!most.isTrue()) {
                wanted =
                    wanted == null || most.constant() != null ? most.gt(0) : most.gt(0).and(wanted);
              }
              Step step =
                  (each, element, exit) ->
                      exit.unlessSurplus(
                          each,
                          remaining.gt(0),
                          open -> take(open, remaining, element, next, exit));
              upstream.drive(at, new Receiver(next.begin(), wanted, step));
            })
        .ofUnseenBoxes(upstream.unseenBoxesOf());
  }

  private static void take(Code code, Var remaining, Value element, Receiver next, Exit exit) {
    code.assign(remaining, remaining.minus(1));
    if (exit.isImmediate()) {
      next.accept(code, element, exit);
      code.ifThen(remaining.eq(0), exit::take);
    } else {
      // A mapper may catch a failure downstream, and the limit is full all the same.
      code.ifThen(remaining.eq(0), exit::take);
      next.accept(code, element, exit);
    }
  }
}
