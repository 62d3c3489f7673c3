package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Step;

/** {@code dropWhile}. No element is tested after the first that fails. */
final class DropWhileOp extends CallbackOp {
  DropWhileOp(Call call) {
    super(call);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    return new Feed(
            upstream.flow().unsized(),
            (at, next) -> {
              Var dropping = at.var("dropping", at.make.of(true));
              Step step =
                  (each, element, exit) -> {
                    each.ifThen(
                        dropping, then -> then.assign(dropping, callback.test(then, element)));
                    each.ifThen(dropping.not(), then -> next.accept(then, element, exit));
                  };
              upstream.drive(at, next.behind(step));
            })
        .ofUnseenBoxes(stillUnseen(upstream));
  }
}
