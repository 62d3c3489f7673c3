package dev.streamfuse.core.optional;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;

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
