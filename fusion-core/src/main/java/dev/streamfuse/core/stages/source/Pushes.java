package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Push;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import java.util.Spliterator;

/** Drives a spliterator as the library does, with all that is downstream as its action. */
public final class Pushes {
  private Pushes() {}

  /** The feed of a spliterator, with the size and flags that it reports. */
  public static Feed feed(Code code, Expr spliterator, Type element, boolean shortCircuits) {
    Expr size = spliterator.call("getExactSizeIfKnown");
    Code asking = code.section();
    Lazy asked = new Lazy(asking, "size", at -> size);
    // Asking for the size binds the spliterator, so it is asked whether or not it is needed.
    code.emission.onCompletion(
        () -> {
          if (!asked.isUsed()) {
            asking.run(size);
          }
        });
    code.occupy();
    return feed(flow(code, spliterator, asked, element, shortCircuits), spliterator);
  }

  public static Flow flow(
      Code code, Expr spliterator, Lazy size, Type element, boolean shortCircuits) {
    Code place = code.section();
    return new Flow(
        element,
        new Size(size, true, size, false),
        sorted(place, spliterator),
        distinct(place, spliterator),
        shortCircuits);
  }

  public static Feed feed(Flow flow, Expr spliterator) {
    return new Feed(
        flow,
        (at, receiver) -> {
          receiver.begin().accept(at);
          drive(at, spliterator, flow.element(), flow.shortCircuits(), receiver);
        });
  }

  /** The receiver has been begun. */
  public static void drive(
      Code code, Expr spliterator, Type element, boolean shortCircuits, Receiver receiver) {
    if (shortCircuits) {
      advance(code, element, receiver, (at, action, stopped) -> spliterator);
    } else {
      Push.all(
          code,
          element,
          (at, action) -> at.run(spliterator.call("forEachRemaining", action)),
          (at, item) -> receiver.accept(at, item, Exit.NEVER));
    }
  }

  /** Gives the spliterator to advance. It may also do the work itself, and give an empty one. */
  interface Advanced {
    Expr of(Code code, Expr action, Var stopped);
  }

  /**
   * Unknown code may go on pushing after a stage has had enough, so the exit only leaves a note.
   */
  public static void advance(Code code, Type element, Receiver receiver, Advanced spliterator) {
    Var satisfied = receiver.satisfied();
    Push push =
        satisfied == null
            ? Push.stoppable(code, element, receiver.wanted())
            : Push.until(code, element, satisfied);
    push.advance(
        (at, action) -> spliterator.of(at, action, push.stopped()),
        (at, item) -> receiver.accept(at, item, Exit.noting(push::stop)));
  }

  public static Flag sorted(Code place, Expr spliterator) {
    return Flag.atRunTime(
        new Lazy(
            place,
            "isSorted",
            code ->
                has(code, spliterator, Spliterator.SORTED)
                    .and(spliterator.call("getComparator").isNull())));
  }

  public static Flag distinct(Code place, Expr spliterator) {
    return Flag.atRunTime(
        new Lazy(place, "isDistinct", code -> has(code, spliterator, Spliterator.DISTINCT)));
  }

  public static Expr has(Code code, Expr spliterator, int characteristic) {
    return spliterator.call("hasCharacteristics", code.make.of(characteristic));
  }
}
