package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Step;
import java.util.List;
import java.util.Set;

/** {@code skip}. The stages above it still see the skipped elements. */
public final class SkipOp extends Operation {
  private final Operand skip;

  SkipOp(Call call) {
    super(call);
    skip = call.operand(0, "skip", Operand.Check.NOT_NEGATIVE);
  }

  Expr count(Code code) {
    return skip.expr(code);
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(skip);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SLICES);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Expr count = count(code);
    Size size =
        upstream
            .flow()
            .size()
            .adjusted(code, before -> code.make.max(before.minus(count), code.make.of(0L)));
    return new Feed(
            upstream.flow().withSize(size),
            (at, next) -> {
              Var toSkip = at.var("toSkip", count);
              Step step =
                  (each, element, exit) ->
                      each.ifElse(
                          toSkip.gt(0),
                          skipped -> skipped.assign(toSkip, toSkip.minus(1)),
                          passed -> next.accept(passed, element, exit));
              upstream.drive(at, next.behind(step));
            })
        .ofUnseenBoxes(upstream.unseenBoxesOf());
  }
}
