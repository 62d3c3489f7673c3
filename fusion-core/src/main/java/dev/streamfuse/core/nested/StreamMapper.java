package dev.streamfuse.core.nested;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.function.Callback;
import dev.streamfuse.core.function.InlineCallback;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.source.ForeignSource;
import dev.streamfuse.core.stream.Exit;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.Receiver;
import dev.streamfuse.core.stream.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function that returns a stream. Where its body shows the pipeline, that is fused as well. */
public final class StreamMapper implements Argument {
  /** Each branch gets its own copy of everything downstream. */
  private static final int MOST_BRANCHES = 3;

  private final Callback callback;
  private final Shape shape;

  /** The pipeline of each result that is not null, or null if the function is opaque. */
  private final @Nullable Map<JCExpression, Pipeline> branches;

  public StreamMapper(Call call, Callback callback, Shape shape, InnerStreams inner) {
    this.callback = callback;
    this.shape = shape;
    branches = callback instanceof InlineCallback inline ? branches(call, inline, inner) : null;
  }

  private static @Nullable Map<JCExpression, Pipeline> branches(
      Call call, InlineCallback callback, InnerStreams inner) {
    List<JCExpression> outcomes = callback.outcomes();
    if (outcomes == null) {
      return null;
    }
    Map<JCExpression, Pipeline> branches = new LinkedHashMap<>();
    int loops = 0;
    for (JCExpression outcome : outcomes) {
      if (!Syntax.isNull(outcome)) {
        Pipeline pipeline = inner.read(call, outcome);
        // An operand that assigns one of the lambda's locals cannot be evaluated on its own.
        if (pipeline == null
            || Mobility.of(call.javac(), call.reader().site(), outcome).isPinned()) {
          return null;
        }
        loops += pipeline.source().isEmpty() ? 0 : 1;
        branches.put(outcome, pipeline);
      }
    }
    return loops <= MOST_BRANCHES ? branches : null;
  }

  public Callback callback() {
    return callback;
  }

  public List<Pipeline> pipelines() {
    return branches == null ? List.of() : List.copyOf(branches.values());
  }

  /** The results in the function's body that the pipelines stand for. */
  public Set<JCExpression> modelledResults() {
    return branches == null ? Set.of() : branches.keySet();
  }

  public boolean isOpaque() {
    return branches == null;
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(callback));
    parts.addAll(pipelines());
    return parts;
  }

  @Override
  public Set<Trait> traits() {
    return isOpaque() ? Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.PUSHES, Trait.ENDLESS) : Set.of();
  }

  @Override
  public void evaluate(Code code) {
    callback.evaluate(code);
  }

  @Override
  public void check(Code code) {
    callback.check(code);
  }

  /** Hands on each element of the stream that the function makes of the argument. */
  public void drive(Code code, Value argument, boolean shortCircuits, Receiver receiver) {
    Map<JCExpression, Pipeline> known = branches;
    if (known == null) {
      Expr stream = callback.call(code, argument).get(code);
      ForeignSource.drain(code, stream, shape, (at, item) -> receiver.accept(at, item, Exit.NEVER));
      return;
    }
    ((InlineCallback) callback)
        .branch(
            code,
            (at, outcome) -> {
              if (!Syntax.isNull(outcome)) {
                Source.Opened opened = requireNonNull(known.get(outcome)).open(at);
                Expr exists = opened.exists();
                at.ifThen(
                    exists == null ? at.make.of(true) : exists,
                    then ->
                        Blocks.closing(
                            then,
                            opened.streams(),
                            open -> opened.bind(open, shortCircuits).drive(open, receiver)));
              }
            },
            argument);
  }
}
