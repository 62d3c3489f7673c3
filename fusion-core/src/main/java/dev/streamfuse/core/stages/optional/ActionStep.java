package dev.streamfuse.core.stages.optional;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code ifPresent} and {@code ifPresentOrElse}. */
final class ActionStep extends OptionalStep {
  private final Callback action;
  private final @Nullable Callback otherwise;

  ActionStep(Call call) {
    super(call);
    action = Callbacks.lenient(call, 0);
    otherwise = call.arity() == 2 ? Callbacks.lenient(call, 1) : null;
  }

  @Override
  protected List<Callback> arguments() {
    return otherwise == null ? List.of(action) : List.of(action, otherwise);
  }

  @Override
  @Nullable Value apply(Code code, Maybe receiver) {
    Consumer<Code> act = then -> action.run(then, receiver.content());
    Callback alternative = otherwise;
    if (alternative == null) {
      code.ifThen(receiver.present(), act);
    } else {
      code.ifElse(receiver.present(), act, empty -> alternative.run(empty));
    }
    return null;
  }
}
