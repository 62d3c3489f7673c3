package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.CallReader;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.LoopLayout;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Guava;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Demand;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flag;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Lazy;
import dev.streamfuse.core.stream.Need;
import dev.streamfuse.core.stream.Opened;
import dev.streamfuse.core.stream.Receiver;
import dev.streamfuse.core.stream.Size;
import dev.streamfuse.core.stream.Source;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code Collection.stream}. A list of a known class is read by {@link ListLoops}. Any other
 * collection is asked for its stream and for nothing else, which is then a {@link RealStream}.
 */
public final class CollectionSource extends Source {
  private final Operand subject;
  private final DeclaredCollection declared;

  private CollectionSource(Call call, JCExpression receiver) {
    super(call);
    JavacServices javac = call.javac();
    Call view = call.reader().call(receiver);
    boolean isMapView = view != null && view.isJdkMember(Map.class, "values/0");
    declared = DeclaredCollection.of(javac, receiver.type, isMapView);
    boolean isList = declared.isList();
    Class<?> kind =
        call.method().isStatic() ? Iterable.class : isList ? List.class : Collection.class;
    Type found = javac.types.asSuper(receiver.type, javac.type(kind).tsym);
    Type type = found != null ? found : javac.type(kind);
    String role = isList ? "list" : "collection";
    Operand.Check check =
        declared.isImmutableList() ? Operand.Check.DEREFERENCED : Operand.Check.NONE;
    subject =
        call.method().isStatic()
            ? call.reader().operand(receiver, type, role, check)
            : call.reader().receiver(receiver, type, role, check);
  }

  public static @Nullable Source read(Call call) {
    JavacServices javac = call.javac();
    CallReader reader = call.reader();
    ClassSymbol host = reader.site().enclosingClass();
    JCExpression receiver = call.receiver();
    if (call.tree().meth instanceof JCIdent && call.method().isMemberOf(host, javac.types)) {
      receiver = javac.make.at(call.position()).This(host.type);
    }
    if (receiver == null || !javac.is(receiver.type, Collection.class)) {
      return null;
    }
    CollectionSource source = new CollectionSource(call, receiver);
    if (!reader.contractsHold() && (reader.depth() > 0 || !source.mayBeTheJdks())) {
      throw new Refusal(
          Reason.UNTRUSTED_SOURCE,
          "The collection cannot be shown to be one of the JDK's here; the safe strategy would fuse it.");
    }
    return source;
  }

  /** Guava's {@code Streams.stream}, which gives a collection's own stream. */
  public static @Nullable Source ofIterable(Call call) {
    return Syntax.isNull(call.argument(0)) ? null : new CollectionSource(call, call.argument(0));
  }

  private Expr ask(Code code, Expr items) {
    return call().method().isStatic()
        ? code.make.callStatic(call().method(), items.as(Iterable.class))
        : items.as(Collection.class).call("stream");
  }

  private boolean mayBeTheJdks() {
    return declared.tables() != null && Syntax.isJdk(call().javac().erase(collection().type).tsym);
  }

  /** Whether a class of ours may turn up here, and can be told from the others. */
  public boolean mayBeKnown() {
    return declared.tables() != null;
  }

  /** Whether it may be read without a stream, if the stages need that. */
  public boolean mayBeLooped() {
    return mayBeKnown() || declared.isImmutableList();
  }

  /** Whether a known class is read by a loop, and does not push into a lambda. */
  public boolean isList() {
    return declared.isList();
  }

  public Operand subject() {
    return subject;
  }

  /** Asks nothing of a collection whose class we do not know. */
  public Expr isKnownToBeEmpty(Code code) {
    return KnownCollections.isEmpty(code, requireNonNull(declared.tables()), subject.expr(code));
  }

  public JCExpression collection() {
    return subject.tree();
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
  public Opened open(Code code, Demand demand) {
    prepare(code);
    Expr given = subject.expr(code);
    if (declared.isImmutableList()) {
      return new Opened(
          at -> ListLoops.ofImmutable(at, given, demand.has(Need.STOP)), at -> ask(at, given));
    } else if (demand.has(Need.REAL_STREAM)) {
      return Opened.real(code.let("stream", ask(code, given)));
    }
    RealStream real = new RealStream(Shape.OBJECT, demand);
    boolean needsKnownClass =
        !call().reader().contractsHold() || demand.needsKnownClass(mayBeKnown());
    if (needsKnownClass && !mayBeKnown()) {
      throw new Refusal(
          Reason.UNKNOWN_SOURCE,
          "The collection's class may give its stream stages and flags of its own, on which this pipeline"
              + " depends; declare it as a List, Set or Collection.");
    } else if (!needsKnownClass && !declared.mayBeList()) {
      return real.open(applied(code, "stream", items -> ask(code, items)));
    }
    Looked looked =
        look(
            code,
            needsKnownClass ? requireNonNull(declared.tables()) : KnownCollections.Tables.LISTS,
            demand);
    return needsKnownClass ? ifKnown(code, looked, demand) : listOrStream(code, looked, real);
  }

  /**
   * A collection whose class has been looked up.
   *
   * @param items the collection, to be used only if it is known
   * @param stream its stream, to be used only if it is unknown, and only once
   * @param isAsked whether that stream has been asked for already
   */
  private record Looked(Expr kind, Expr items, Expr stream, boolean isAsked) {
    Expr isUnknown() {
      return CollectionKind.UNKNOWN.is(kind);
    }

    Looked kept(Code code) {
      return new Looked(kind.keep(code, "kind"), items, stream, isAsked);
    }
  }

  private Looked look(Code code, KnownCollections.Tables tables, Demand demand) {
    if (code.owner.appliesAtCall(code, subject) && !call().method().isStatic()) {
      Expr opened = applied(code, "source", items -> KnownCollections.open(code, tables, items));
      // A statement here would come before the later operands, which then could not stay at the
      // call.
      return new Looked(
          KnownCollections.kindOf(code, tables, opened), opened, opened.as(Stream.class), true);
    }
    Expr given = subject.expr(code);
    Expr kind = code.let("kind", KnownCollections.kindOf(code, tables, given));
    Expr asked = ask(code, given);
    boolean isLast = demand.has(Need.AT_ONCE) || code.owner.isLastToAct(subject);
    if (isLast && (!demand.has(Need.BARE_STREAM) || demand.needsKnownClass(true))) {
      return new Looked(kind, given, asked, false);
    }
    Expr stream = CollectionKind.UNKNOWN.is(kind).choose(asked, code.make.zero(asked.type()));
    return new Looked(kind, given, code.let("stream", stream), true);
  }

  /** The collection after an action, which may be taken at the call of the loop. */
  private Expr applied(Code code, String name, UnaryOperator<Expr> action) {
    Expr items = subject.expr(code);
    Expr result = code.owner.apply(code, subject, items, action);
    if (result != null) {
      return code.let(name, result);
    }
    ((Var) items).retype(code.javac.syms.objectType);
    return items;
  }

  /** The real stream. The flag says whether it may be wanted of a known class too. */
  private Expr stream(Code code, Looked looked, boolean mayBeKnown) {
    return looked.isAsked() && mayBeKnown
        ? looked.isUnknown().choose(looked.stream(), ask(code, looked.items()))
        : looked.stream();
  }

  /** For stages that run as written unless the class is known. */
  private Opened ifKnown(Code start, Looked looked, Demand demand) {
    boolean stops = demand.has(Need.STOP);
    // A sort that may or may not happen doubles the code, which pays only for a declared tree.
    boolean avoidsTrees =
        demand.has(Need.FLAGS)
            && !declared.isList()
            && !call().javac().is(collection().type, SortedSet.class);
    Expr needsLibrary =
        avoidsTrees ? looked.kind().lt(CollectionKind.TREE.number() + 1) : looked.isUnknown();
    boolean trusts = call().reader().contractsHold();
    boolean avoidsGuava = !trusts && call().javac().dependsOn(Guava.PACKAGE, "ImmutableList");
    if (avoidsGuava) {
      needsLibrary =
          needsLibrary
              .or(CollectionKind.GUAVA_LIST.is(looked.kind()))
              .or(CollectionKind.GUAVA_SET.is(looked.kind()));
    }
    Expr own = looked.items().as(Collection.class).call("spliterator");
    boolean mayBeRange = !declared.isList() && looked.isAsked() && looked.kind() instanceof Var;
    Expr spliterator =
        mayBeRange
            ? start.let("spliterator", needsLibrary.choose(start.make.zero(own.type()), own))
            : own;
    return new Opened(
            code -> {
              if (!trusts || !declared.isList()) {
                // Only its own spliterator knows what a collection yields once it has been changed.
                Feed feed =
                    Pushes.feed(code, spliterator.keep(code, "spliterator"), element(), stops);
                Flow flow = feed.flow();
                return avoidsTrees
                    ? new Feed(flow.withFlags(Flag.NO, flow.distinct()), feed.driver())
                    : feed;
              }
              ListLoops loops = loops(code, looked.kept(code));
              Flow flow = loops.flow(code, stops);
              return new Feed(
                  flow,
                  (at, receiver) -> {
                    receiver.begin().accept(at);
                    loops.drive(at, flow, receiver.begun());
                  });
            },
            code -> stream(code, looked, avoidsTrees || avoidsGuava || demand.has(Need.PART)))
        .needingLibrary(needsLibrary);
  }

  private Opened listOrStream(Code code, Looked looked, RealStream real) {
    Expr isUnknown = looked.isUnknown();
    Expr hasStages = real.needsLibrary(looked.stream());
    Expr stream = isUnknown.choose(looked.stream(), code.make.zero(looked.stream().type()));
    return new Opened(
        at -> bind(at, looked.kept(at), real),
        at -> looked.stream(),
        hasStages == null ? null : isUnknown.and(hasStages),
        looked.isAsked() ? List.of(stream) : List.of(),
        looked.isAsked() ? isUnknown.not().or(looked.stream().isNotNull()) : null);
  }

  private Feed bind(Code code, Looked looked, RealStream real) {
    Demand demand = real.demand();
    boolean stops = demand.has(Need.STOP);
    ListLoops loops = loops(code, looked);
    Expr isUnknown = looked.isUnknown();
    Expr unbound = code.make.zero(code.javac.type(Spliterator.class));
    Expr bound =
        demand.has(Need.START)
            ? code.let(
                "spliterator", isUnknown.choose(real.spliterator(code, looked.stream()), unbound))
            : null;
    Size size = new Size(null, true, new Lazy(code.section(), "size", at -> loops.count()), false);
    Flow flow = Flow.plain(element(), size, stops);
    return new Feed(
        flow,
        (at, receiver) -> {
          receiver.begin().accept(at);
          Receiver next = receiver.begun();
          at.ifElse(
              isUnknown.not(),
              known -> loops.drive(known, flow, next),
              unknown -> {
                if (bound != null) {
                  Pushes.drive(unknown, bound, element(), stops, next);
                } else if (demand.has(Need.INNER) && !looked.isAsked()) {
                  real.drain(unknown, looked.stream(), next);
                } else {
                  real.push(unknown, looked.stream(), next);
                }
              });
        });
  }

  private ListLoops loops(Code code, Looked looked) {
    LoopLayout layout = code.emission.layouts.getOrDefault(call().tree(), LoopLayout.SHARED);
    return new ListLoops(code, looked.items(), looked.kind(), declared.mayBeFixedList(), layout);
  }
}
