package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code forEach} and {@code forEachOrdered}. */
public final class ForEachTerminal extends Terminal {
  private final Callback action;

  public ForEachTerminal(Call call) {
    super(call);
    action = Callbacks.required(call, 0);
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(action);
  }

  @Override
  public @Nullable Value run(Code code, Feed feed) {
    feed.forEach(code, (at, element) -> action.run(at, element));
    return null;
  }

  /** Straight after the source, the library hands the action to the spliterator. */
  @Override
  public Demand demand() {
    return super.demand().without(Need.SINK);
  }
}
