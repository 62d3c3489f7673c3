package dev.streamfuse.core.stages.flatmap;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.InlineCallback;
import dev.streamfuse.core.stages.source.ForeignSource;
import dev.streamfuse.core.stages.source.RealStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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

  /**
   * Whether it could be seen if the library pulled the inner streams and did not let them push. If
   * a later stage stops early, also whether it could be seen how far it runs a surplus one.
   */
  public boolean showsHowItIsDriven(boolean stopsLater) {
    boolean shows = isOpaque();
    for (Pipeline inner : pipelines()) {
      shows |=
          inner.has(Trait.TRUSTS_COLLECTION)
              || inner.has(Trait.PUSHES)
              || inner.has(Trait.EXPANDS)
              || inner.has(Trait.SORTS)
              || (stopsLater && !inner.all(Callback.class).isEmpty());
    }
    return shows;
  }

  @Override
  public Expr forLibrary(Code code, Type parameter) {
    if (isOpaque() || callback.tree() instanceof JCMemberReference) {
      return callback.forLibrary(code, parameter);
    }
    Demand demand = Demand.NONE.with(Need.REAL_STREAM);
    return Lambdas.lasting(
        code,
        parameter,
        (inside, given) -> {
          Var stream = inside.var("stream", inside.javac.syms.objectType);
          branch(
              inside,
              given.get(0),
              (at, inner) -> at.assign(stream, inner.open(at, demand).onLibrary(at)));
          return stream;
        });
  }

  /** Hands on each element of the stream that the function makes of the argument. */
  public void drive(Code code, Value argument, boolean shortCircuits, Receiver receiver) {
    if (isOpaque()) {
      Expr stream = callback.call(code, argument).get(code);
      ForeignSource.drain(code, stream, shape, (at, item) -> receiver.accept(at, item, Exit.NEVER));
      return;
    }
    Demand demand =
        Demand.NONE
            .with(Need.INNER)
            .with(Need.AT_ONCE)
            .with(Need.STOP, shortCircuits)
            .with(Need.PULLED, shortCircuits);
    branch(code, argument, (at, inner) -> drive(at, inner.open(at, demand), demand, receiver));
  }

  private void drive(Code code, Opened inner, Demand demand, Receiver receiver) {
    Expr exists = inner.exists();
    Consumer<Code> loop =
        at ->
            at.ifThen(
                exists == null ? at.make.of(true) : exists,
                then ->
                    Blocks.closing(
                        then, inner.streams(), open -> inner.bind(open).drive(open, receiver)));
    Expr needsLibrary = inner.needsLibrary();
    if (needsLibrary == null) {
      loop.accept(code);
    } else {
      code.ifElse(
          needsLibrary.not(),
          loop,
          at ->
              new RealStream(shape, demand.afterLibrary())
                  .drain(at, inner.onLibrary(at), receiver));
    }
  }

  /** Runs the function's body as far as the pipeline that it returns, unless it returns null. */
  private void branch(Code code, Value argument, BiConsumer<Code, Pipeline> writer) {
    ((InlineCallback) callback)
        .branch(
            code,
            (at, outcome) -> {
              if (!Syntax.isNull(outcome)) {
                writer.accept(at, requireNonNull(requireNonNull(branches).get(outcome)));
              }
            },
            argument);
  }
}
