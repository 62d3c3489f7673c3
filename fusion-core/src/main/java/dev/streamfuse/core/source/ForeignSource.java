package dev.streamfuse.core.source;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Api;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.CallReader;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Exit;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Guarded;
import dev.streamfuse.core.stream.Receiver;
import dev.streamfuse.core.stream.Size;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A stream made elsewhere, which pushes its elements into the fused stages. If they can stop early
 * they run in a filter, which unlike a terminal also sees what a mapMulti upstream pushes
 * afterwards:
 *
 * <pre>{@code
 * stream.filter(element -> { stages; return stopped; }).anyMatch(element -> true)
 * }</pre>
 *
 * If the stream has no stages of its own, we call {@code tryAdvance} on its source ourselves, as
 * the library would. The JIT can inline that call.
 */
public final class ForeignSource extends PlainSource implements Guarded {
  private final Operand stream;
  private final Shape shape;
  private final boolean isInner;

  /** The call is the first that follows the stream, or that of the flatMap around it. */
  public ForeignSource(Call call, CallReader reader, JCExpression tree) {
    super(call);
    isInner = reader.isInLambda();
    shape = Shape.inside(call.javac(), tree.type);
    stream = reader.operand(tree, call.javac().type(shape.stream()), "stream", Operand.Check.NONE);
  }

  /** Drains and closes the inner stream of a flatMap, which may be null. */
  public static void drain(Code code, Expr stream, Shape shape, BiConsumer<Code, Value> body) {
    Type element = shape.element(code.javac);
    Blocks.tryWith(
        code,
        stream.as(shape.stream()),
        (tried, open) ->
            tried.ifThen(
                open.isNotNull(),
                then -> {
                  Expr sequential = open.call("sequential").as(shape.stream());
                  then.run(
                      sequential.call("forEach", Lambdas.consumer(then, element, body::accept)));
                }));
  }

  /** Whether stages that the user wrote here still run on the real stream. */
  public boolean leavesStages() {
    Call last = call().reader().call(stream.tree());
    return !isInner || (last != null && last.isInstance(Api.STREAM));
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(stream);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.PUSHES, Trait.ENDLESS);
  }

  @Override
  public @Nullable JCExpression guardedStream() {
    return isInner ? null : stream.tree();
  }

  /** Another library's stream may give other results, as StreamEx does for {@code toList}. */
  @Override
  public Expr needsOriginal(Code code) {
    Expr subject = stream.expr(code);
    Expr isJdks = className(subject).call("startsWith", code.make.of("java.util.stream."));
    return subject.isNull().or(isJdks.not()).or(subject.call("isParallel"));
  }

  private static Expr className(Expr stream) {
    return stream.as(Object.class).call("getClass").call("getName");
  }

  @Override
  public Expr original(Code code) {
    return stream.expr(code);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Type element = shape.element(code.javac);
    Expr source = stream.expr(code);
    Flow flow = Flow.plain(element, Size.UNKNOWN, shortCircuits);
    if (shortCircuits && !isInner) {
      return new Feed(flow, (at, receiver) -> search(at, source, receiver));
    }
    return Feed.looping(
        flow,
        (at, body) -> {
          if (isInner) {
            drain(at, source, shape, body);
          } else {
            at.run(source.call("forEachOrdered", Lambdas.consumer(at, element, body::accept)));
          }
        });
  }

  private void search(Code code, Expr source, Receiver receiver) {
    receiver.begin().accept(code);
    Var stopped = code.var("stopped", code.make.of(false));
    Exit exit = Exit.noting(at -> at.assign(stopped, at.make.of(true)));
    Expr stages =
        code.let(
            "stages",
            Lambdas.function(
                code,
                shape.predicate(),
                (inside, element) -> {
                  receiver.accept(inside, element.get(0), exit);
                  return stopped;
                }));
    Expr wanted = receiver.wanted();
    Expr hasNoStages = className(source).call("endsWith", code.make.of("Pipeline$Head"));
    code.ifElse(
        wanted == null ? hasNoStages : wanted.and(hasNoStages),
        at -> advance(at, source, stages, stopped),
        at -> {
          Expr pulled =
              wanted == null ? source : wanted.choose(source, source.call("limit", at.make.of(0L)));
          Expr always =
              Lambdas.function(at, shape.predicate(), (inside, element) -> inside.make.of(true));
          at.run(pulled.call("filter", stages).call("anyMatch", always));
        });
  }

  private void advance(Code code, Expr source, Expr stages, Expr stopped) {
    Expr spliterator = code.let("spliterator", source.call("spliterator"));
    code.run(spliterator.call("getExactSizeIfKnown"));
    Expr action =
        code.let(
            "action",
            Lambdas.consumer(
                code,
                shape.element(code.javac),
                (inside, element) -> inside.run(stages.call("test", element))));
    code.loop(stopped.not().and(spliterator.call("tryAdvance", action)), each -> {});
  }
}
