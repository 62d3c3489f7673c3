package dev.streamfuse.core.operation;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Operation;
import java.util.Set;

/** {@code sequential} and {@code unordered}, which change nothing in a sequential stream. */
public final class HintOp extends Operation {
  public HintOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ONE_TO_ONE);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    return upstream;
  }
}
