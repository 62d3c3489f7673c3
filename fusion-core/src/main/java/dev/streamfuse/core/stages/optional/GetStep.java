package dev.streamfuse.core.stages.optional;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** {@code get} and both forms of {@code orElseThrow}. */
final class GetStep extends OptionalStep {
  private final @Nullable Callback exception;

  GetStep(Call call) {
    super(call);
    exception = call.arity() == 1 ? Callbacks.lenient(call, 0) : null;
  }

  @Override
  protected List<Callback> arguments() {
    return exception == null ? List.of() : List.of(exception);
  }

  @Override
  Value apply(Code code, Maybe receiver) {
    code.emission.at(
        call().position(),
        () -> code.ifThen(receiver.present().not(), empty -> empty.fail(failure(empty))));
    return receiver.content();
  }

  private Expr failure(Code code) {
    return exception == null
        ? code.make.create(NoSuchElementException.class, code.make.of("No value present"))
        : exception.call(code).get(code);
  }
}
