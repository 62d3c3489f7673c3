package dev.streamfuse.core.stream;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import org.jspecify.annotations.Nullable;

/** A terminal operation. */
public abstract class Terminal extends Stage {
  protected Terminal(Call call) {
    super(call);
  }

  /** Drives the feed and gives the result, or null if the operation is void. */
  public abstract @Nullable Value run(Code code, Feed feed);
}
