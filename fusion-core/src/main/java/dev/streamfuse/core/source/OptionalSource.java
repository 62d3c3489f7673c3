package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Operand;
import dev.streamfuse.core.code.Part;
import dev.streamfuse.core.code.Trait;
import dev.streamfuse.core.optional.Maybe;
import dev.streamfuse.core.optional.OptionalChain;
import dev.streamfuse.core.optional.Optionals;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Size;
import dev.streamfuse.core.stream.Source;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Optional.stream} and {@code Stream.ofNullable}: one element or none. */
final class OptionalSource extends Source {
  private final Part value;
  private final Function<Code, Maybe> evaluation;
  private final boolean runsCallbacks;
  private @Nullable Maybe evaluated;

  private OptionalSource(
      Call call, Part value, boolean runsCallbacks, Function<Code, Maybe> evaluation) {
    super(call);
    this.value = value;
    this.runsCallbacks = runsCallbacks;
    this.evaluation = evaluation;
  }

  static Source ofNullable(Call call) {
    Operand value = call.operand(0, "value");
    return new OptionalSource(
        call,
        value,
        false,
        code -> {
          value.evaluate(code);
          return Maybe.ofNullable(code, value.value(code));
        });
  }

  static Source read(Call call) {
    OptionalChain chain = Optionals.read(call.reader(), requireNonNull(call.receiver()), null);
    return new OptionalSource(call, chain, !chain.steps().isEmpty(), chain::emitUnwrapped);
  }

  @Override
  public List<Part> parts() {
    return List.of(value);
  }

  @Override
  public Set<Trait> traits() {
    return runsCallbacks ? Set.of(Trait.ACTS_AT_START) : Set.of();
  }

  @Override
  public void prepare(Code code) {
    evaluated = evaluation.apply(code);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Maybe maybe = requireNonNull(evaluated);
    Size size = Size.fixed(code, at -> maybe.present().choose(at.make.of(1), at.make.of(0)));
    return Feed.looping(
        Flow.plain(element(), size, shortCircuits),
        (at, body) -> at.ifThen(maybe.present(), then -> body.accept(then, maybe.content())));
  }
}
