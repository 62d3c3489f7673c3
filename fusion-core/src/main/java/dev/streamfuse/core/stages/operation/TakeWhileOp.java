package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Step;
import java.util.Set;

/** {@code takeWhile}. */
final class TakeWhileOp extends CallbackOp {
  TakeWhileOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STOPS_EARLY);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    return new Feed(
            upstream.flow().unsized(),
            (at, next) -> {
              Code state = at.section();
              Lazy taking =
                  new Lazy(state, "taking", place -> place.var("taking", place.make.of(true)));
              Step step =
                  (each, element, exit) -> {
                    if (exit.isImmediate()) {
                      each.ifThen(callback.test(each, element).not(), exit::take);
                      next.accept(each, element, exit);
                      return;
                    }
                    each.ifThen(
                        taking.get(),
                        open -> {
                          open.assign(taking.get(), callback.test(open, element));
                          open.ifElse(
                              taking.get(), then -> next.accept(then, element, exit), exit::take);
                        });
                  };
              upstream.drive(at, new Receiver(next.begin(), next.wanted(), step));
            })
        .ofUnseenBoxes(stillUnseen(upstream));
  }
}
