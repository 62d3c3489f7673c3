package dev.streamfuse.core.stages.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.Set;

/** {@code generate}. */
public final class GenerateSource extends PlainSource {
  private final Callback supplier;

  public GenerateSource(Call call) {
    super(call);
    supplier = Callbacks.required(call, 0);
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(supplier);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ENDLESS);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    return Feed.looping(
        Flow.plain(element(), Size.UNKNOWN, shortCircuits),
        (at, body) -> at.loop(at.make.of(true), loop -> body.accept(loop, supplier.call(loop))));
  }
}
