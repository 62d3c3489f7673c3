package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNullElse;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A conditional expression between two pipelines. Each has its own loop, of which one runs. */
public final class ChoiceSource extends Source {
  private final Operand condition;
  private final Pipeline ifTrue;
  private final Pipeline ifFalse;

  public ChoiceSource(Operand condition, Pipeline ifTrue, Pipeline ifFalse) {
    super(ifTrue.source().call());
    this.condition = condition;
    this.ifTrue = ifTrue;
    this.ifFalse = ifFalse;
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(condition);
  }

  @Override
  public List<Pipeline> pipelines() {
    return List.of(ifTrue, ifFalse);
  }

  @Override
  public List<Integer> positions() {
    return List.of();
  }

  @Override
  public Opened open(Code code) {
    prepare(code);
    Expr chosen = condition.expr(code);
    Opened one = code.ifThenKeeping(chosen, ifTrue::open);
    Opened other = code.ifThenKeeping(chosen.not(), ifFalse::open);
    List<Expr> streams = new ArrayList<>(one.streams());
    streams.addAll(other.streams());
    return new Closeable(
        (at, stops) ->
            Feed.either(
                at,
                chosen,
                then -> one.bind(then, stops),
                otherwise -> other.bind(otherwise, stops)),
        streams,
        exists(code, chosen, one, other));
  }

  private static @Nullable Expr exists(Code code, Expr chosen, Opened one, Opened other) {
    Expr always = code.make.of(true);
    return one.exists() == null && other.exists() == null
        ? null
        : chosen.choose(
            requireNonNullElse(one.exists(), always), requireNonNullElse(other.exists(), always));
  }
}
