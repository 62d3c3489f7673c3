package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.LoopLayout;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Lazy;
import dev.streamfuse.core.stream.Receiver;
import dev.streamfuse.core.stream.Size;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The loops over one collection. At a site that meets several classes the JIT inlines no call of an
 * iterator, so the common lists get a loop each:
 *
 * <pre>{@code
 * if (kind == ARRAY_LIST)     while (i < count && list.size() == count) body(list.get(i++));
 * else if (kind > ARRAY_LIST) while (i < count) body(list.get(i++));
 * else                        while (iterator.hasNext()) body(iterator.next());
 * }</pre>
 *
 * For an unknown class the iterator pulls from the spliterator of the collection's stream.
 */
record CollectionLoops(Call call, DeclaredCollection declared, LoopLayout layout) {
  /** The variables of a bound collection. A witness is an iterator that only notices changes. */
  private record Bound(
      Expr items, Expr kind, Lazy count, PulledStream pulled, @Nullable Expr witness) {}

  /** The feed of one of Guava's immutable collections, which need no test and cannot change. */
  Feed ofImmutable(Code code, Expr source, boolean shortCircuits) {
    Expr items = source.as(declared.isList() ? List.class : Collection.class);
    Expr count = code.let("count", items.call("size"));
    Code place = code.section();
    Lazy flags = new Lazy(place, "flags", at -> items.call("spliterator"));
    Expr always = code.make.of(true);
    Flow flow =
        new Flow(
            code.javac.syms.objectType,
            Size.fixed(code, at -> count),
            SpliteratorSource.sorted(place, always, flags),
            SpliteratorSource.distinct(place, always, flags),
            shortCircuits);
    return Feed.looping(
        flow,
        (at, body) -> {
          if (declared.isList()) {
            at.count(
                at.make.of(0), count, (each, index) -> body.accept(each, items.call("get", index)));
          } else {
            iterate(at, at.let("iterator", items.call("iterator")), body);
          }
        });
  }

  /** The stream is evaluated only for an unknown class. */
  Feed of(Code code, Expr source, Expr kind, Expr stream, boolean shortCircuits) {
    Expr items = source.as(declared.isList() ? List.class : Collection.class);
    Expr isUnknown = CollectionKind.UNKNOWN.is(kind);
    Lazy count =
        new Lazy(
            code.section(),
            "count",
            at ->
                declared.mayBeList()
                    ? KnownCollections.size(at, items, kind)
                    : isUnknown.choose(at.make.of(0), items.call("size")));
    Expr none = code.make.zero(code.javac.type(Iterator.class));
    Expr own = items.call("iterator");
    Expr isWitnessed = witnessed(code, kind);
    Expr witness =
        isWitnessed == null
            ? null
            : code.let("witness", isWitnessed.and(count.get().gt(0)).choose(own, none));
    Expr known = own;
    if (indexes()) {
      Expr ofList = layout == LoopLayout.SHARED ? none : null;
      known =
          declared.mayBeOther()
              ? kind.lt(CollectionKind.ARRAY_LIST.number()).choose(own, none)
              : ofList;
    }
    PulledStream pulled = new PulledStream(code, call, isUnknown, stream, known);
    Bound bound = new Bound(items, kind, count, pulled, witness);
    Flow flow = flow(code.section(), bound, shortCircuits);
    return new Feed(
        flow,
        (at, receiver) -> {
          // Unless the first pull comes at once, it must not be what binds the stream.
          if (receiver.wanted() != null || at.emission.assumptions.startMayWrite()) {
            pulled.bindAtOnce();
          }
          drive(at, flow, bound, receiver);
        });
  }

  private boolean indexes() {
    return layout != LoopLayout.ITERATOR
        && (declared.mayBeArrayList() || declared.mayBeFixedList());
  }

  /** Whether the collection gets a witness as it is bound, or null if none does. */
  private @Nullable Expr witnessed(Code code, Expr kind) {
    if (!code.emission.assumptions.callbacksMayWrite()) {
      return null;
    }
    Expr hashed = declared.mayBeOther() ? CollectionKind.WITNESSED.is(kind) : null;
    if (!declared.mayBeArrayList() || makesOwnWitness(code)) {
      return hashed;
    }
    Expr list = CollectionKind.ARRAY_LIST.is(kind);
    return hashed == null ? list : hashed.or(list);
  }

  /** A witness that only the ArrayList's loop knows is one that the JIT need not allocate. */
  private boolean makesOwnWitness(Code code) {
    return layout == LoopLayout.SPLIT && !code.emission.assumptions.startMayWrite();
  }

  private Flow flow(Code place, Bound bound, boolean shortCircuits) {
    PulledStream pulled = bound.pulled();
    Expr isUnknown = CollectionKind.UNKNOWN.is(bound.kind());
    Lazy flags =
        new Lazy(
            place,
            "flags",
            at ->
                declared.mayBeOther()
                    ? isUnknown.choose(pulled.spliterator(), bound.items().call("spliterator"))
                    : pulled.spliterator());
    // No known list is sorted, and whether one of a single element is distinct changes nothing.
    Expr mayHaveFlags = declared.mayBeOther() ? place.make.of(true) : isUnknown;
    return new Flow(
        place.javac.syms.objectType,
        new Size(
            new Lazy(
                place,
                "size",
                at ->
                    isUnknown.choose(
                        pulled.size(), bound.count().get().to(at.javac.syms.longType))),
            true,
            bound.count(),
            false),
        SpliteratorSource.sorted(place, mayHaveFlags, flags),
        SpliteratorSource.distinct(place, mayHaveFlags, flags),
        shortCircuits);
  }

  private void drive(Code code, Flow flow, Bound bound, Receiver receiver) {
    Feed iterated =
        Feed.looping(
            flow,
            (at, body) -> iterate(at, bound.pulled().iterator(at), body),
            at -> recheck(at, bound));
    if (!indexes() || receiver.isForSortedSource()) {
      iterated.drive(code, receiver);
      return;
    }
    if (layout == LoopLayout.SHARED) {
      shared(flow, bound).drive(code, receiver);
      return;
    }
    receiver.begin().accept(code);
    Receiver next = receiver.begun();
    Consumer<Code> fixed =
        at ->
            Feed.looping(
                    flow,
                    (loop, body) ->
                        loop.count(
                            loop.make.of(0),
                            bound.count().get(),
                            (each, index) ->
                                body.accept(
                                    each,
                                    KnownCollections.get(bound.items(), bound.kind(), index))))
                .drive(at, next);
    Consumer<Code> arrayList = at -> overArrayList(at, flow, bound).drive(at, next);
    code.ifElse(
        bound.kind().lt(CollectionKind.ARRAY_LIST.number()),
        at -> iterated.drive(at, next),
        at -> {
          if (declared.mayBeArrayList() && declared.mayBeFixedList()) {
            at.ifElse(CollectionKind.ARRAY_LIST.is(bound.kind()), arrayList, fixed);
          } else {
            (declared.mayBeArrayList() ? arrayList : fixed).accept(at);
          }
        });
  }

  /** All three loops as one, for a body that costs more than the tests for the kind. */
  private Feed shared(Flow flow, Bound bound) {
    Expr witness = bound.witness();
    return Feed.looping(
        flow,
        (code, body) -> {
          Expr iterator = bound.pulled().iterator(code);
          Expr isIterated = bound.kind().lt(CollectionKind.ARRAY_LIST.number());
          Expr count = bound.count().get();
          Var index = code.var("i", code.make.of(0));
          Expr list = bound.items().as(ArrayList.class);
          Expr isArrayList = CollectionKind.ARRAY_LIST.is(bound.kind());
          Expr inRange =
              witness == null
                  ? index.lt(count)
                  : index
                      .lt(count)
                      .and(
                          bound
                              .kind()
                              .ne(CollectionKind.ARRAY_LIST.number())
                              .or(list.call("size").eq(count)));
          Expr indexed = list.call("get", index);
          Expr element =
              declared.mayBeFixedList()
                  ? isArrayList.choose(
                      indexed, KnownCollections.get(bound.items(), bound.kind(), index))
                  : indexed;
          code.loop(
              isIterated.choose(iterator.call("hasNext"), inRange),
              each -> {
                body.accept(each, isIterated.choose(iterator.call("next"), element));
                each.increment(index);
              });
        },
        code -> {
          if (witness != null) {
            code.ifThen(witness.isNotNull(), then -> then.run(witness.call("next")));
          }
        });
  }

  private Feed overArrayList(Code code, Flow flow, Bound bound) {
    Expr list = code.let("arrayList", bound.items().as(ArrayList.class));
    Expr count = bound.count().get();
    if (!code.emission.assumptions.callbacksMayWrite()) {
      return Feed.looping(
          flow,
          (at, body) ->
              at.count(at.make.of(0), count, (each, i) -> body.accept(each, list.call("get", i))));
    }
    Expr witness =
        makesOwnWitness(code)
            ? code.let("witness", list.call("iterator"))
            : requireNonNull(bound.witness());
    return Feed.looping(
        flow,
        (at, body) -> {
          Var index = at.var("i", at.make.of(0));
          at.loop(
              index.lt(count).and(list.call("size").eq(count)),
              each -> {
                body.accept(each, list.call("get", index));
                each.increment(index);
              });
        },
        at -> at.ifThen(count.gt(0), then -> then.run(witness.call("next"))));
  }

  /** The stream notices a change at the last element too, where an iterator is asked no more. */
  private void recheck(Code code, Bound bound) {
    Expr witness = bound.witness();
    if (witness != null && (declared.mayBeOther() || !indexes())) {
      code.ifThen(witness.isNotNull(), then -> then.run(witness.call("next")));
    }
  }

  private static void iterate(Code code, Expr iterator, BiConsumer<Code, Value> body) {
    code.loop(iterator.call("hasNext"), each -> body.accept(each, iterator.call("next")));
  }
}
