package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.Register;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code reduce} with an identity. A combiner is checked for null and never called. */
final class FoldTerminal extends Terminal {
  private final Operand identity;
  private final Callback accumulator;
  private final @Nullable Callback combiner;

  FoldTerminal(Call call) {
    super(call);
    identity = call.operand(0, "identity");
    accumulator = Callbacks.required(call, 1);
    combiner = call.arity() == 3 ? Callbacks.required(call, 2) : null;
  }

  @Override
  protected List<Argument> arguments() {
    return combiner == null
        ? List.of(identity, accumulator)
        : List.of(identity, accumulator, combiner);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Register result = Register.forResults(code, "result", identity.value(code), accumulator);
    feed.forEach(
        code, (at, element) -> result.write(at, accumulator.call(at, result.read(at), element)));
    return result.read(code);
  }
}
