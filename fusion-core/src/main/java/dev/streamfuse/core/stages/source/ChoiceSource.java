package dev.streamfuse.core.stages.source;

import static java.util.Objects.requireNonNullElse;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Source;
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

  /** The pipeline as a plain chain for each way through its branches. */
  public static List<Pipeline> paths(Pipeline pipeline) {
    if (!(pipeline.source() instanceof ChoiceSource choice)) {
      return List.of(pipeline);
    }
    List<Pipeline> paths = new ArrayList<>();
    for (Pipeline branch : choice.pipelines()) {
      List<Operation> operations = new ArrayList<>(branch.operations());
      operations.addAll(pipeline.operations());
      paths.addAll(paths(branch.with(operations)));
    }
    return paths;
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
  public Opened open(Code code, Demand demand) {
    prepare(code);
    Expr chosen = condition.expr(code);
    Opened one = code.ifThenKeeping(chosen, at -> ifTrue.open(at, demand));
    Opened other = code.ifThenKeeping(chosen.not(), at -> ifFalse.open(at, demand));
    List<Expr> streams = new ArrayList<>();
    for (Expr stream : one.streams()) {
      streams.add(chosen.choose(stream, code.make.zero(stream.type())));
    }
    for (Expr stream : other.streams()) {
      streams.add(chosen.choose(code.make.zero(stream.type()), stream));
    }
    return new Opened(
        at -> Feed.either(at, chosen, one::bind, other::bind),
        at -> at.choose("stream", chosen, one::onLibrary, other::onLibrary),
        either(chosen, one.needsLibrary(), other.needsLibrary(), code.make.of(false)),
        streams,
        either(chosen, one.exists(), other.exists(), code.make.of(true)));
  }

  private static @Nullable Expr either(
      Expr chosen, @Nullable Expr one, @Nullable Expr other, Expr absent) {
    return one == null && other == null
        ? null
        : chosen.choose(requireNonNullElse(one, absent), requireNonNullElse(other, absent));
  }
}
