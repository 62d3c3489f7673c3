package dev.streamfuse.core.stages.collection;

import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.LoopLayout;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.stages.source.Pushes;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The loops over a list of a known class. At a site that meets several classes the JIT inlines no
 * call of an iterator, so an ArrayList gets a loop of its own, and the others are read by index:
 *
 * <pre>{@code
 * if (list.getClass() == ArrayList.class) while (i < count) body(arrayList.get(i++));
 * else                                    while (i < count) body(list.get(i++));
 * }</pre>
 *
 * If a callback may change the ArrayList, it is read through a subList, which notices the change.
 */
final class ListLoops {
  /** The room that a result starts with if its source cannot be asked. */
  private static final int GUESSED_SIZE = 4;

  private final KnownClasses known;
  private final Expr list;
  private final Expr count;
  private final boolean mayChange;
  private final boolean isShared;

  /** Set if the ArrayList may change before its loop starts, or if all kinds share a loop. */
  private final @Nullable Expr earlyView;

  /** Binds the list. Any other collection is asked nothing. */
  ListLoops(Code code, TestedCollection tested, LoopLayout layout) {
    known = tested.known();
    list = tested.items();
    Expr bound = tested.count();
    count = bound != null ? bound : code.let("count", known.sizeOfList(code, list));
    Assumptions assumed = code.emission.assumptions;
    mayChange = assumed.callbacksMayWrite();
    isShared = layout == LoopLayout.SHARED && mayBeFixed();
    Expr view = view(code);
    earlyView =
        mayChange && (assumed.startMayWrite() || isShared)
            ? code.let("view", isArrayList(code).choose(view, code.make.zero(view.type())))
            : null;
  }

  /** The feed of Guava's ImmutableList, which needs no test and cannot change. */
  static Feed ofImmutable(Code code, Expr source, boolean shortCircuits) {
    Expr list = source.as(List.class);
    Expr count = code.let("count", list.call("size"));
    Code place = code.section();
    Flow flow =
        new Flow(
            code.javac.syms.objectType,
            // As a long, the size of a huge view is not taken on trust.
            Size.fixed(code, at -> count.to(at.javac.syms.longType)),
            Pushes.sorted(place, list.call("spliterator")),
            Pushes.distinct(place, list.call("spliterator")),
            shortCircuits);
    return Feed.looping(
        flow,
        (at, body) ->
            at.count(at.make.of(0), count, (each, i) -> body.accept(each, list.call("get", i))));
  }

  Expr isKnown() {
    return count.ge(0).mostly(known.cases());
  }

  Expr likelySize(Code code) {
    return isKnown().choose(count, code.make.of(GUESSED_SIZE));
  }

  /**
   * The feed of a list that is known. None is sorted, and only one of one element may be distinct.
   */
  Feed feed(Code code, boolean shortCircuits) {
    Expr spliterator = list.as(List.class).call("spliterator");
    Lazy isDistinct =
        new Lazy(
            code.section(),
            "isDistinct",
            at ->
                isArrayList(at)
                    .not()
                    .and(count.eq(1))
                    .and(Pushes.has(at, spliterator, Spliterator.DISTINCT)));
    Flow flow =
        new Flow(
            code.javac.syms.objectType,
            Size.fixed(code, at -> count),
            Flag.NO,
            mayBeFixed() ? Flag.atRunTime(isDistinct) : Flag.NO,
            shortCircuits);
    return new Feed(
        flow,
        (at, receiver) -> {
          receiver.begin().accept(at);
          drive(at, flow, receiver.begun());
        });
  }

  /** The list is known, and the receiver has been begun. */
  void drive(Code code, Flow flow, Receiver receiver) {
    if (isShared) {
      shared(code, flow).drive(code, receiver);
    } else if (mayBeFixed()) {
      code.ifElse(
          isArrayList(code),
          at -> overArrayList(at, flow).drive(at, receiver),
          at -> byIndex(flow, this::fixed, end -> {}).drive(at, receiver));
    } else {
      overArrayList(code, flow).drive(code, receiver);
    }
  }

  private Feed shared(Code code, Flow flow) {
    Expr isArrayList = code.let("isArrayList", isArrayList(code));
    Expr view = earlyView;
    return byIndex(
        flow,
        i -> isArrayList.choose((view == null ? arrayList() : view).call("get", i), fixed(i)),
        at -> {
          if (view != null) {
            at.ifThen(isArrayList, then -> recheck(then, flow, view));
          }
        });
  }

  private Feed overArrayList(Code code, Flow flow) {
    if (!mayChange) {
      Expr items = code.let("arrayList", arrayList());
      return byIndex(flow, i -> items.call("get", i), at -> {});
    }
    Expr view = earlyView != null ? earlyView : code.let("view", view(code));
    return byIndex(flow, i -> view.call("get", i), at -> recheck(at, flow, view));
  }

  private Expr view(Code code) {
    return arrayList().call("subList", code.make.of(0), count);
  }

  private Feed byIndex(Flow flow, UnaryOperator<Expr> element, Consumer<Code> check) {
    return Feed.looping(
        flow,
        (at, body) ->
            at.count(at.make.of(0), count, (each, i) -> body.accept(each, element.apply(i))),
        check);
  }

  /**
   * The stream notices a change at the last element too. If it pulls, it needs an element for that.
   */
  private void recheck(Code code, Flow flow, Expr view) {
    boolean needsElement = flow.shortCircuits() && code.emission.assumptions.startMayWrite();
    code.ifThen(
        needsElement ? count.gt(0) : code.make.of(true),
        then -> then.let("unchanged", view.call("size")));
  }

  private boolean mayBeFixed() {
    return known.group() != KnownClasses.Group.ARRAY_LIST;
  }

  private Expr isArrayList(Code code) {
    return KnownClasses.isArrayList(code, list).mostly(known.cases());
  }

  private Expr arrayList() {
    return list.as(ArrayList.class);
  }

  /** An element of a list of a fixed size, through one of two call sites. */
  private Expr fixed(Expr index) {
    return list.isInstance(AbstractList.class)
        .choose(
            list.as(AbstractList.class).call("get", index), list.as(List.class).call("get", index));
  }
}
