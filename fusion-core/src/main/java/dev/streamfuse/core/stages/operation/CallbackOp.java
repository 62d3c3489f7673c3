package dev.streamfuse.core.stages.operation;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** What {@link Feed#unseenBoxesOf} is once the callback has looked at each element. */
  final @Nullable Type stillUnseen(Feed upstream) {
    Type primitive = upstream.unseenBoxesOf();
    return primitive != null && callback.ignoresBoxIdentity() ? primitive : null;
  }
}
