package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.CallReader;
import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Operand;
import dev.streamfuse.core.code.Trait;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flag;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Guarded;
import dev.streamfuse.core.stream.Lazy;
import dev.streamfuse.core.stream.Size;
import dev.streamfuse.core.stream.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code Collection.stream}, as a loop over the iterator, or over the indices of a common list. */
public final class CollectionSource extends Source implements Guarded {
  private static final int USUAL_CAPACITY = 10;

  /** The collection; for the entries of a map, the map. */
  private final Operand subject;

  private final JCExpression receiver;
  private final boolean isList;
  private final boolean isMapView;
  private final boolean readsEntrySet;
  private final boolean mayHoldEntries;
  private final boolean mayBeIndexed;
  private @Nullable Expr collection;

  /** Holds the stream's spliterator where the collection's iterator is no stand-in for it. */
  private @Nullable Var detour;

  private CollectionSource(Call call, JCExpression receiver) {
    super(call);
    this.receiver = receiver;
    JavacServices javac = call.javac();
    CallReader reader = call.reader();
    isList = javac.is(receiver.type, List.class);
    Call view = reader.call(receiver);
    JCExpression map = view == null ? null : view.receiver();
    readsEntrySet =
        map != null
            && reader.contractsHold()
            && requireNonNull(view).isJdkMember(Map.class, "entrySet/0");
    if (readsEntrySet) {
      subject = operand(reader, requireNonNull(map), Map.class, Operand.Check.NONE);
    } else {
      subject =
          operand(
              reader, receiver, isList ? List.class : Collection.class, Operand.Check.DEREFERENCED);
    }
    isMapView =
        view != null
            && (view.isJdkMember(Map.class, "keySet/0") || view.isJdkMember(Map.class, "values/0"));
    mayBeIndexed = !isMapView && javac.fits(javac.type(ArrayList.class), receiver.type);
    List<Type> element = call.tree().type.getTypeArguments();
    mayHoldEntries =
        !isList
            && !isMapView
            && (element.isEmpty() || javac.fits(javac.type(Map.Entry.class), element.get(0)));
  }

  private static Operand operand(
      CallReader reader, JCExpression tree, Class<?> as, Operand.Check check) {
    Type type = reader.javac().types.asSuper(tree.type, reader.javac().type(as).tsym);
    return reader.operand(tree, type, as.getSimpleName().toLowerCase(Locale.ROOT), check);
  }

  static @Nullable Source read(Call call) {
    JavacServices javac = call.javac();
    ClassSymbol host = call.reader().site().enclosingClass();
    JCExpression receiver = call.receiver();
    if (call.tree().meth instanceof JCIdent && call.method().isMemberOf(host, javac.types)) {
      receiver = javac.make.at(call.position()).This(host.type);
    }
    // An inner stream has no place for the test of its class, nor an original to fall back on.
    boolean testable = call.reader().contractsHold() || call.reader().depth() == 0;
    return receiver != null && testable && javac.is(receiver.type, Collection.class)
        ? new CollectionSource(call, receiver)
        : null;
  }

  public JCExpression collection() {
    return receiver;
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(subject);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_SOURCE, Trait.TRUSTS_COLLECTION);
  }

  @Override
  public @Nullable Operand subject() {
    return call().reader().contractsHold() ? null : subject;
  }

  @Override
  public Expr needsOriginal(Code code, Expr tested) {
    return CollectionClasses.isPlain(code, tested).not();
  }

  @Override
  public void prepare(Code code) {
    super.prepare(code);
    Expr given = subject.expr(code);
    Expr items = readsEntrySet ? code.let("entries", given.call("entrySet")) : given;
    collection = items;
    detour = null;
    // A copy-on-write collection is bound at once, and the stream of an identity or weak map
    // yields copies of its entries. Either can hide behind a wrapper.
    Assumptions assumed = code.emission.assumptions;
    if (assumed.contractsHold() && (assumed.setupMayChange(this) || mayHoldEntries)) {
      Expr plain = CollectionClasses.isPlain(code, items);
      if (readsEntrySet && !assumed.setupMayChange(this)) {
        plain = given.isInstance(HashMap.class).or(given.isInstance(TreeMap.class)).or(plain);
      }
      Type type = code.javac.type(Spliterator.class);
      detour = code.let("detour", plain.choose(code.make.zero(type), streamed(items)));
    }
  }

  private static Expr streamed(Expr items) {
    return items.call("stream").call("spliterator");
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Expr items = requireNonNull(collection);
    Assumptions assumed = code.emission.assumptions;
    if (!assumed.contractsHold() && assumed.callbacksMayWrite()) {
      // Only its own spliterator knows what a collection yields once it has been changed.
      Expr spliterator = code.let("spliterator", items.call("spliterator"));
      return SpliteratorSource.feed(code, spliterator, element(), shortCircuits);
    }
    Var bypass = detour;
    boolean staysUnchanged =
        !assumed.callbacksMayWrite()
            && !(assumed.setupMayChange(this) && call().reader().depth() > 0);
    if (staysUnchanged && bypass == null && mayBeIndexed) {
      return Feed.looping(flow(code, items, null, shortCircuits), IndexedLoop.over(code, items));
    }
    Expr direct = items.call("iterator");
    Expr iterator =
        code.let(
            "iterator",
            bypass == null
                ? direct
                : bypass
                    .isNull()
                    .choose(direct, code.make.callStatic(Spliterators.class, "iterator", bypass)));
    Flow flow = flow(code, items, bypass, shortCircuits);
    Feed.Loop loop =
        (at, body) ->
            at.loop(iterator.call("hasNext"), each -> body.accept(each, iterator.call("next")));
    if (staysUnchanged) {
      return Feed.looping(flow, loop);
    }
    // The stream notices a change at the last element too. An unused iterator does the same.
    Expr witness = code.let("witness", CollectionClasses.witness(code, items, isList));
    return Feed.looping(flow, loop, at -> CollectionClasses.consult(at, witness));
  }

  /**
   * Other collections may have to go through their elements to count them, which the stream would
   * not.
   */
  private static Lazy cheapCount(Code place, Expr items) {
    Expr knowsSize = items.isInstance(List.class).or(items.isInstance(HashSet.class));
    return new Lazy(
        place, "size", at -> knowsSize.choose(items.call("size"), at.make.of(USUAL_CAPACITY)));
  }

  private Flow flow(Code code, Expr items, @Nullable Var bypass, boolean shortCircuits) {
    Code place = code.section();
    Lazy count = new Lazy(place, "size", at -> items.call("size"));
    if (isList && bypass == null && code.emission.assumptions.contractsHold()) {
      return Flow.plain(element(), new Size(count, false, count, false), shortCircuits);
    }
    Lazy spliterator =
        new Lazy(
            place,
            "spliterator",
            at ->
                bypass == null ? streamed(items) : bypass.isNull().choose(streamed(items), bypass));
    Lazy exact = new Lazy(place, "size", at -> spliterator.get().call("getExactSizeIfKnown"));
    boolean flagged = !isList || !code.emission.assumptions.contractsHold();
    return new Flow(
        element(),
        new Size(exact, true, isMapView || readsEntrySet ? count : cheapCount(place, items), false),
        flagged ? SpliteratorSource.sorted(place, spliterator) : Flag.NO,
        flagged ? SpliteratorSource.distinct(place, spliterator) : Flag.NO,
        shortCircuits);
  }
}
