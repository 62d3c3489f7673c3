package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Source;
import dev.streamfuse.core.stages.optional.OptionalChain;
import dev.streamfuse.core.stages.optional.Optionals;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** {@code Optional.stream} and {@code Stream.ofNullable}: one element or none. */
public final class OptionalSource extends Source {
  private final Part value;
  private final Function<Code, Maybe> evaluation;
  private final boolean runsCallbacks;

  private OptionalSource(
      Call call, Part value, boolean runsCallbacks, Function<Code, Maybe> evaluation) {
    super(call);
    this.value = value;
    this.runsCallbacks = runsCallbacks;
    this.evaluation = evaluation;
  }

  public static Source ofNullable(Call call) {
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

  public static Source read(Call call, JCExpression optional) {
    OptionalChain chain = Optionals.read(call.reader(), optional, null);
    return new OptionalSource(call, chain, !chain.steps().isEmpty(), chain::emitUnwrapped);
  }

  @Override
  protected List<Part> ownParts() {
    return List.of(value);
  }

  @Override
  public Set<Trait> traits() {
    return runsCallbacks ? Set.of(Trait.ACTS_AT_START) : Set.of();
  }

  @Override
  public Opened open(Code code, Demand demand) {
    Maybe maybe = evaluation.apply(code);
    return new Opened(at -> bind(at, maybe, demand.has(Need.STOP)), at -> stream(at, maybe));
  }

  private Expr stream(Code code, Maybe maybe) {
    Class<?> stream = call().resultShape().stream();
    Expr one = code.make.callStatic(stream, "of", maybe.content().get(code).as(element()));
    return maybe.present().choose(one, code.make.callStatic(stream, "empty"));
  }

  private Feed bind(Code code, Maybe maybe, boolean shortCircuits) {
    Size size = Size.fixed(code, at -> maybe.present().choose(at.make.of(1), at.make.of(0)));
    return Feed.looping(
        Flow.plain(element(), size, shortCircuits),
        (at, body) -> at.ifThen(maybe.present(), then -> body.accept(then, maybe.content())));
  }
}
