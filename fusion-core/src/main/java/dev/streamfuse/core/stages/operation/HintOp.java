package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Operation;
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

  @Override
  public Demand demand(Demand below) {
    return below;
  }

  @Override
  public Expr onLibrary(Code code, Expr stream) {
    return super.onLibrary(code, stream).as(call().resultShape().stream());
  }
}
