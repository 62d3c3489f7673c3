package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Push;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A sequential stream of the JDK's that we did not make, and which pushes its elements into the
 * fused stages. We call its spliterator ourselves, as the library would, since the JIT then sees
 * one spliterator and one action:
 *
 * <pre>{@code
 * stream.spliterator().forEachRemaining(element -> { stages });
 * while (!stopped && spliterator.tryAdvance(action)) {}
 * }</pre>
 *
 * The second form would compute ahead what a stream's own stages yield, so {@link StreamHelpers}
 * leaves such a stream to the library.
 */
public record RealStream(Shape shape, Demand demand) {
  /** The stream of a variable, which may be null in a flatMap. */
  public Opened open(Expr stream) {
    Expr typed = stream.as(shape.stream());
    return new Opened(
        at -> bind(at, typed),
        at -> typed,
        needsLibrary(stream),
        List.of(typed),
        stream.isNotNull());
  }

  /** A source that is read directly if it is known, and is otherwise the stream in a variable. */
  Opened unless(Expr isKnown, Opened direct, Expr stream) {
    Function<Code, Expr> library =
        at -> at.choose("stream", isKnown, direct::onLibrary, other -> stream);
    if (demand.needsKnownClass(true)) {
      return new Opened(direct.binder(), library).needingLibrary(isKnown.not());
    }
    Expr needsLibrary = needsLibrary(stream);
    return new Opened(
        at -> Feed.either(at, isKnown, direct::bind, other -> bind(other, stream)),
        library,
        needsLibrary == null ? null : isKnown.not().and(needsLibrary),
        List.of(stream),
        isKnown.or(stream.isNotNull()));
  }

  /** True if the stages must run as written; null if they never must. */
  public @Nullable Expr needsLibrary(Expr stream) {
    return demand.has(Need.BARE_STREAM) ? StreamHelpers.isBare(shape, stream).not() : null;
  }

  Feed bind(Code code, Expr stream) {
    Type element = shape.element(code.javac);
    if (demand.readsFlags()) {
      Expr probe =
          code.let("spliterator", new StreamHelpers(code, shape).withFlags(sequential(stream)));
      Lazy size = new Lazy(code.section(), "size", at -> probe.call("getExactSizeIfKnown"));
      return Pushes.feed(Pushes.flow(code, probe, size, element, false), probe);
    }
    if (demand.has(Need.ARRAY) && !demand.has(Need.STOP)) {
      return Pushes.feed(
          code, code.let("spliterator", sequential(stream).call("spliterator")), element, false);
    }
    Flow flow = Flow.plain(element, Size.UNKNOWN, demand.has(Need.STOP));
    if (demand.has(Need.START)) {
      return Pushes.feed(flow, spliterator(code, stream).keep(code, "spliterator"));
    }
    return new Feed(
        flow,
        (at, receiver) -> {
          receiver.begin().accept(at);
          push(at, stream, receiver);
        });
  }

  /** Runs the inner stream of a flatMap, which may be null, and closes it. */
  public void drain(Code code, Expr stream, Receiver receiver) {
    closing(code, stream, (then, open) -> push(then, open, receiver));
  }

  /** Uses an inner stream unless the library would take it for empty, and closes it. */
  public void closing(Code code, Expr stream, BiConsumer<Code, Expr> use) {
    Blocks.tryWith(
        code,
        stream.as(shape.stream()),
        (tried, open) ->
            tried.ifThen(
                demand.has(Need.SINK) ? tried.make.of(true) : open.isNotNull(),
                then -> use.accept(then, open)));
  }

  /** Binds the stream and runs it. The receiver has been begun. */
  public void push(Code code, Expr stream, Receiver receiver) {
    Type element = shape.element(code.javac);
    boolean stops = demand.has(Need.STOP);
    if (stops && !demand.has(Need.BARE_STREAM)) {
      StreamHelpers.Search limited =
          receiver.wanted() == null ? StreamHelpers.Search.PLAIN : StreamHelpers.Search.LIMITED;
      StreamHelpers.Search kind = demand.has(Need.PULLED) ? StreamHelpers.Search.INNER : limited;
      Pushes.advance(
          code,
          element,
          receiver,
          (at, action, stopped) ->
              new StreamHelpers(at, shape)
                  .search(
                      kind, demand.has(Need.SORT), sequential(stream), action, stopped.cell(at)));
    } else if (demand.has(Need.OWN_STAGES)
        && demand.has(Need.SINK)
        && !demand.has(Need.BARE_STREAM)) {
      Push.all(
          code,
          element,
          (at, action) -> drain(at, stream, action),
          (at, item) -> receiver.accept(at, item, Exit.NEVER));
    } else {
      Pushes.drive(code, spliterator(code, stream), element, stops, receiver);
    }
  }

  /** The spliterator of a stream with stages costs more than its terminal does. */
  private void drain(Code code, Expr stream, Expr action) {
    Expr kept = action.keep(code, "action");
    code.ifElse(
        StreamHelpers.isBare(shape, stream),
        bare -> bare.run(spliterator(bare, stream).call("forEachRemaining", kept)),
        staged -> staged.run(sequential(stream).call("forEachOrdered", kept)));
  }

  /** Without a sink around it, the library asks a spliterator for nothing but its elements. */
  public Expr spliterator(Code code, Expr stream) {
    return demand.has(Need.SINK)
        ? new StreamHelpers(code, shape).bind(sequential(stream), demand.has(Need.SORT))
        : sequential(stream).call("spliterator");
  }

  private Expr sequential(Expr stream) {
    Expr typed = stream.as(shape.stream());
    return demand.has(Need.INNER) ? typed.call("sequential") : typed;
  }
}
