package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import java.util.Set;

/** {@code peek}. */
final class PeekOp extends CallbackOp {
  PeekOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STATELESS, Trait.ONE_TO_ONE);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    return upstream.through(
        upstream.flow(),
        next ->
            (at, element, exit) -> {
              callback.run(at, element);
              next.accept(at, element, exit);
            });
  }
}
