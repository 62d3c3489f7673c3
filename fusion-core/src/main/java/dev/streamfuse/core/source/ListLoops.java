package dev.streamfuse.core.source;

import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.LoopLayout;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flag;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Lazy;
import dev.streamfuse.core.stream.Receiver;
import dev.streamfuse.core.stream.Size;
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
 * if (kind == ARRAY_LIST) while (i < count) body(arrayList.get(i++));
 * else                    while (i < count) body(list.get(i++));
 * }</pre>
 *
 * If a callback may change the ArrayList, a cursor reads it and so notices the change.
 */
final class ListLoops {
  private final Expr list;
  private final Expr kind;
  private final boolean mayBeFixed;
  private final LoopLayout layout;
  private final Expr count;
  private final boolean mayChange;

  /** Set if the list may change between its binding and its loop, or if all kinds share a loop. */
  private final @Nullable Expr earlyCursor;

  /** Binds the list. For an unknown kind, which may be no list at all, it is asked nothing. */
  ListLoops(Code code, Expr list, Expr kind, boolean mayBeFixed, LoopLayout layout) {
    this.list = list;
    this.kind = kind;
    this.mayBeFixed = mayBeFixed;
    this.layout = mayBeFixed ? layout : LoopLayout.SPLIT;
    count = code.let("count", KnownCollections.size(code, list, kind));
    Assumptions assumed = code.emission.assumptions;
    mayChange = assumed.callbacksMayWrite();
    earlyCursor =
        mayChange && (assumed.startMayWrite() || this.layout == LoopLayout.SHARED)
            ? code.let(
                "cursor", isArrayList().choose(newCursor(), code.make.zero(newCursor().type())))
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

  /** The size, if the list is known. */
  Expr count() {
    return count;
  }

  /**
   * What the library knows of a known list. None is sorted, and only one of one element may be
   * distinct.
   */
  Flow flow(Code code, boolean shortCircuits) {
    Lazy size = new Lazy(code.section(), "size", at -> count);
    Lazy isDistinct =
        new Lazy(
            code.section(),
            "isDistinct",
            at ->
                count
                    .eq(1)
                    .and(
                        Pushes.has(
                            at, list.as(List.class).call("spliterator"), Spliterator.DISTINCT)));
    return new Flow(
        code.javac.syms.objectType,
        new Size(size, false, size, true),
        Flag.NO,
        mayBeFixed ? Flag.atRunTime(isDistinct) : Flag.NO,
        shortCircuits);
  }

  /** The list is known, and the receiver has been begun. */
  void drive(Code code, Flow flow, Receiver receiver) {
    if (!mayBeFixed) {
      overArrayList(code, flow, receiver);
    } else if (layout == LoopLayout.SHARED) {
      Expr cursor = earlyCursor;
      byIndex(
              flow,
              i ->
                  isArrayList()
                      .choose(
                          cursor == null ? arrayList().call("get", i) : cursor.call("next"),
                          fixed(i)),
              at -> {
                if (cursor != null) {
                  at.ifThen(isArrayList(), then -> recheck(then, flow, cursor));
                }
              })
          .drive(code, receiver);
    } else {
      code.ifElse(
          isArrayList(),
          at -> overArrayList(at, flow, receiver),
          at -> byIndex(flow, this::fixed, end -> {}).drive(at, receiver));
    }
  }

  private void overArrayList(Code code, Flow flow, Receiver receiver) {
    if (mayChange) {
      Expr cursor = earlyCursor != null ? earlyCursor : code.let("cursor", newCursor());
      byIndex(flow, i -> cursor.call("next"), at -> recheck(at, flow, cursor))
          .drive(code, receiver);
    } else {
      Expr items = code.let("arrayList", arrayList());
      byIndex(flow, i -> items.call("get", i), at -> {}).drive(code, receiver);
    }
  }

  private Feed byIndex(Flow flow, UnaryOperator<Expr> element, Consumer<Code> check) {
    return Feed.looping(
        flow,
        (at, body) ->
            at.count(at.make.of(0), count, (each, i) -> body.accept(each, element.apply(i))),
        check);
  }

  /** The stream notices a change at the last element too, and a step back does the same. */
  private void recheck(Code code, Flow flow, Expr cursor) {
    Expr hasElements = count.gt(0);
    // Unless it pulls, the library also notices that an empty list was filled after its binding.
    boolean mayBeFilled = code.emission.assumptions.startMayWrite() && !flow.shortCircuits();
    code.ifThen(
        mayBeFilled ? hasElements.or(arrayList().call("size").gt(0)) : hasElements,
        then -> then.run(cursor.call("previous")));
  }

  private Expr isArrayList() {
    return CollectionKind.ARRAY_LIST.is(kind);
  }

  private Expr arrayList() {
    return list.as(ArrayList.class);
  }

  private Expr newCursor() {
    return arrayList().call("listIterator");
  }

  private Expr fixed(Expr index) {
    return KnownCollections.get(list, kind, index);
  }
}
