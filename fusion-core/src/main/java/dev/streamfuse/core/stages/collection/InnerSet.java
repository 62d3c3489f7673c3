package dev.streamfuse.core.stages.collection;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Push;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.stages.source.RealStream;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;

/**
 * A set in a flatMap that nothing stops. The commonest, a singleton, hands over its element without
 * a stream:
 *
 * <pre>{@code
 * if (set is a Collections.singleton) set.forEach(action);
 * else try (Stream stream = set.stream()) { stream.spliterator().forEachRemaining(action); }
 * }</pre>
 */
final class InnerSet {
  private InnerSet() {}

  /** Whether the stages ask for nothing but all elements, at once. */
  static boolean meets(Demand demand) {
    return demand.asksOnly(EnumSet.of(Need.INNER, Need.AT_ONCE, Need.SINK))
        && demand.has(Need.INNER)
        && demand.has(Need.AT_ONCE);
  }

  /** The stream is not asked for until the expression is used. */
  static Opened open(Expr set, Expr stream, RealStream real) {
    return new Opened(
        code ->
            Feed.looping(
                Flow.plain(code.javac.syms.objectType, Size.UNKNOWN, false),
                (at, body) ->
                    Push.all(
                        at,
                        at.javac.syms.objectType,
                        (push, action) ->
                            drain(push, set, stream, real, action.keep(push, "action")),
                        body::accept)),
        code -> stream);
  }

  private static void drain(Code code, Expr set, Expr stream, RealStream real, Expr action) {
    Expr sample = code.make.callStatic(Collections.class, "singleton", set.as(Object.class));
    Expr isSingleton = KnownClasses.classOf(set).eq(KnownClasses.classOf(sample));
    code.ifElse(
        isSingleton.not().mostly(CaseTest.Cases.of("most sets", "Collections.singleton")),
        other ->
            real.closing(
                other,
                stream,
                (then, open) ->
                    then.run(real.spliterator(then, open).call("forEachRemaining", action))),
        single -> single.run(set.as(Collection.class).call("forEach", action)));
  }
}
