package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import java.util.Set;

/** {@code if (predicate(element)) { downstream }}. */
final class FilterOp extends CallbackOp {
  FilterOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STATELESS);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    return upstream
        .through(
            upstream.flow().unsized(),
            next ->
                (at, element, exit) ->
                    at.ifThen(callback.test(at, element), then -> next.accept(then, element, exit)))
        .ofUnseenBoxes(stillUnseen(upstream));
  }
}
