package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Operation;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A conditional expression between two pipelines. Each has its own loop, of which one runs. */
public final class ChoiceSource extends Source implements Prelude {
  /** One side. In a private method it may start with statements. */
  public record Branch(List<JCStatement> statements, Pipeline pipeline) {
    Opened open(Code code) {
      Prelude.paste(code, statements);
      return pipeline.open(code);
    }
  }

  private final Operand condition;
  private final Branch ifTrue;
  private final Branch ifFalse;

  public ChoiceSource(Operand condition, Branch ifTrue, Branch ifFalse) {
    super(ifTrue.pipeline().source().call());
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
  public List<JCStatement> statements() {
    List<JCStatement> both = new ArrayList<>(ifTrue.statements());
    both.addAll(ifFalse.statements());
    return both;
  }

  @Override
  public Set<Trait> traits() {
    return statements().isEmpty() ? Set.of() : Set.of(Trait.ACTS_AT_START);
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(condition);
  }

  @Override
  public List<Pipeline> pipelines() {
    return List.of(ifTrue.pipeline(), ifFalse.pipeline());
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
    // A stream in a variable may have been made and then passed over.
    List<Expr> streams = new ArrayList<>();
    one.streams()
        .forEach(stream -> streams.add(chosen.choose(stream, code.make.zero(stream.type()))));
    other
        .streams()
        .forEach(stream -> streams.add(chosen.choose(code.make.zero(stream.type()), stream)));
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
