package dev.streamfuse.core.operation;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.function.Callback;
import dev.streamfuse.core.function.Callbacks;
import dev.streamfuse.core.stream.Operation;
import java.util.List;

/** An operation whose one argument is a function. */
abstract class CallbackOp extends Operation {
  final Callback callback;

  CallbackOp(Call call) {
    super(call);
    callback = Callbacks.required(call, 0);
  }

  @Override
  protected final List<Callback> arguments() {
    return List.of(callback);
  }
}
