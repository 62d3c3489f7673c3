package dev.streamfuse.core.stages.optional;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;

/** {@code isPresent} and {@code isEmpty}. */
final class PresenceStep extends OptionalStep {
  PresenceStep(Call call) {
    super(call);
  }

  @Override
  Value apply(Code code, Maybe receiver) {
    return call().name().equals("isPresent") ? receiver.present() : receiver.present().not();
  }
}
