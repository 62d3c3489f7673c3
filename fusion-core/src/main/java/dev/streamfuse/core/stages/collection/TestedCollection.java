package dev.streamfuse.core.stages.collection;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.LoopLayout;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.stages.source.Pushes;
import dev.streamfuse.core.stages.source.RealStream;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A collection whose class has been tested, and the ways to read it.
 *
 * @param items the collection, to be used only if it is known
 * @param count what {@link KnownClasses#sizeOfList} gave, if the list has been bound with that
 * @param stream its stream, to be used only if it is unknown, and only once
 * @param isAsked whether that stream has been asked for already
 */
record TestedCollection(
    KnownClasses known,
    Expr isKnown,
    Expr items,
    @Nullable Expr count,
    Expr stream,
    boolean isAsked) {
  /** For stages that run as written unless the class is known. */
  Opened ifKnown(
      Code code, Demand demand, boolean loops, LoopLayout layout, Function<Code, Expr> ask) {
    boolean stops = demand.has(Need.STOP);
    Function<Code, Expr> library =
        at -> isAsked && demand.has(Need.PART) ? isKnown.choose(ask.apply(at), stream) : stream;
    Function<Code, Feed> binder;
    if (loops) {
      binder = at -> new ListLoops(at, this, layout).feed(at, stops);
    } else {
      Expr own = items.as(Collection.class).call("spliterator");
      Expr spliterator =
          known.group() == KnownClasses.Group.TREES && isAsked
              ? code.ifThenKeeping(isKnown, at -> at.let("spliterator", own))
              : own;
      binder = at -> pushed(at, spliterator.keep(at, "spliterator"), stops);
    }
    return new Opened(binder, library).needingLibrary(isKnown.not());
  }

  /** Only its own spliterator knows what a collection yields once it has been changed. */
  private Feed pushed(Code code, Expr spliterator, boolean stops) {
    Feed feed = Pushes.feed(code, spliterator, code.javac.syms.objectType, stops);
    Flow flow = feed.flow();
    return known.group() == KnownClasses.Group.TREES
        ? feed
        : new Feed(flow.withFlags(Flag.NO, flow.distinct()), feed.driver());
  }

  /** A loop for a known list; any other collection's stream pushes. */
  Opened listOrStream(Code code, RealStream real, LoopLayout layout) {
    Expr hasStages = real.needsLibrary(stream);
    return new Opened(
        at -> bind(at, real, layout),
        at -> stream,
        hasStages == null ? null : isKnown.not().and(hasStages),
        isAsked
            ? List.of(
                stream instanceof Var
                    ? stream
                    : isKnown.choose(code.make.zero(stream.type()), stream))
            : List.of(),
        isAsked ? isKnown.or(stream.isNotNull()) : null);
  }

  private Feed bind(Code code, RealStream real, LoopLayout layout) {
    Demand demand = real.demand();
    boolean stops = demand.has(Need.STOP);
    ListLoops loops = new ListLoops(code, this, layout);
    Expr isList = loops.isKnown();
    Expr bound =
        demand.has(Need.START)
            ? code.ifThenKeeping(
                isList.not(), at -> real.spliterator(at, stream).keep(at, "spliterator"))
            : null;
    Size size =
        new Size(null, true, new Lazy(code.section(), "capacity", loops::likelySize), false);
    Flow flow = Flow.plain(code.javac.syms.objectType, size, stops);
    return new Feed(
        flow,
        (at, receiver) -> {
          receiver.begin().accept(at);
          Receiver next = receiver.begun();
          at.ifElse(
              isList,
              list -> loops.drive(list, flow, next),
              other -> {
                if (bound != null) {
                  Pushes.drive(other, bound, flow.element(), stops, next);
                } else if (demand.has(Need.INNER) && !isAsked) {
                  real.drain(other, stream, next);
                } else {
                  real.push(other, stream, next);
                }
              });
        });
  }
}
