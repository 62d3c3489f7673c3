package dev.streamfuse.core.stages.optional;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import org.jspecify.annotations.Nullable;

/** A call on an Optional. Unlike a stream's stages, each finishes before the next begins. */
public abstract class OptionalStep extends Stage {
  OptionalStep(Call call) {
    super(call);
  }

  /** Gives the call's result, or null if it is void. */
  abstract @Nullable Value apply(Code code, Maybe receiver);
}
