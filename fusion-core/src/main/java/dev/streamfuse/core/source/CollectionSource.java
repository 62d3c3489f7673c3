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
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Guarded;
import dev.streamfuse.core.stream.Source;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code Collection.stream}. A collection of a known class is read directly, by {@link
 * CollectionLoops}. Any other is asked for its stream, whose elements the same stages pull.
 */
public final class CollectionSource extends Source implements Guarded {
  private final Operand subject;
  private final DeclaredCollection declared;

  private CollectionSource(Call call, JCExpression receiver) {
    super(call);
    JavacServices javac = call.javac();
    Call view = call.reader().call(receiver);
    boolean isMapView = view != null && view.isJdkMember(Map.class, "values/0");
    declared =
        call.reader().site().acceptsMethods()
            ? DeclaredCollection.of(javac, receiver.type, isMapView)
            : DeclaredCollection.UNKNOWN;
    boolean isList = declared.isList();
    Class<?> kind =
        call.method().isStatic() ? Iterable.class : isList ? List.class : Collection.class;
    Type type = javac.types.asSuper(receiver.type, javac.type(kind).tsym);
    Operand given =
        call.reader()
            .operand(
                receiver,
                type != null ? type : javac.type(kind),
                isList ? "list" : "collection",
                declared.isGuavas() ? Operand.Check.DEREFERENCED : Operand.Check.NONE);
    subject = call.method().isStatic() ? given : given.asReceiver();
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

  public boolean mayBeKnown() {
    return declared.tables() != null;
  }

  public Operand subject() {
    return subject;
  }

  /** Asks nothing of a collection whose class we do not know. */
  public Expr isKnownToBeEmpty(Code code) {
    return KnownCollections.isEmpty(code, collection().type, subject.expr(code));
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
  public @Nullable JCExpression guardedStream() {
    return call().reader().contractsHold() ? null : call().tree();
  }

  @Override
  public Expr needsOriginal(Code code) {
    Expr kind =
        code.let(
            "kind",
            KnownCollections.kindOf(code, requireNonNull(declared.tables()), subject.expr(code)));
    return kind.lt(CollectionKind.ITERATED.number()).or(CollectionKind.GUAVA_LIST.is(kind));
  }

  @Override
  public Expr original(Code code) {
    Expr given = subject.expr(code);
    Expr asked = given.as(Collection.class).call("stream");
    return code.javac.is(given.type(), Collection.class)
        ? asked
        : given.isInstance(Stream.class).choose(given.as(Stream.class), asked);
  }

  @Override
  public Opened open(Code code) {
    prepare(code);
    if (declared.isGuavas()) {
      Expr immutable = subject.expr(code);
      return (at, stops) -> loops(at).ofImmutable(at, immutable, stops);
    }
    KnownCollections.Tables tables = declared.tables();
    boolean early =
        code.owner.appliesAtCall(code, subject)
            || code.emission.assumptions.exposedSources().contains(call().tree());
    if (tables == null || (early && call().method().isStatic())) {
      Expr stream = applied(code, "stream", items -> ask(code, items));
      return closeable(
          (at, stops) -> RealStreams.feed(at, call(), stream, stops), stream, stream.isNotNull());
    }
    if (early) {
      Expr opened = applied(code, "source", items -> KnownCollections.open(code, tables, items));
      Expr stream = opened.isInstance(Stream.class).choose(opened.as(Stream.class), noStream(code));
      return closeable(
          (at, stops) -> {
            Expr kind = at.let("kind", KnownCollections.kindOf(at, tables, opened));
            return bind(at, ifKnown(at, opened, kind), kind, opened.as(Stream.class), stops);
          },
          stream,
          null);
    }
    Expr given = subject.expr(code);
    Expr kind = code.let("kind", KnownCollections.kindOf(code, tables, given));
    Expr asked = ask(code, given);
    Expr items = call().method().isStatic() ? ifKnown(code, given, kind) : given;
    if (code.owner.isLastToAct(subject) || !call().reader().contractsHold()) {
      return (at, stops) -> bind(at, items, kind, asked, stops);
    }
    Expr stream = code.let("stream", CollectionKind.UNKNOWN.is(kind).choose(asked, noStream(code)));
    return closeable(
        (at, stops) -> bind(at, items, kind, stream, stops),
        stream,
        kind.ne(CollectionKind.UNKNOWN.number()).or(stream.isNotNull()));
  }

  /** Null for an unknown kind, which may be no collection at all. */
  private Expr ifKnown(Code code, Expr object, Expr kind) {
    Expr known = object.as(declared.isList() ? List.class : Collection.class);
    return code.let(
        "items", CollectionKind.UNKNOWN.is(kind).choose(code.make.zero(known.type()), known));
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

  private static Expr noStream(Code code) {
    return code.make.zero(code.javac.type(Stream.class));
  }

  private static Opened closeable(Opened opened, Expr stream, @Nullable Expr exists) {
    return new Closeable(opened, List.of(stream.as(Stream.class)), exists);
  }

  private Feed bind(Code code, Expr items, Expr kind, Expr stream, boolean shortCircuits) {
    if (call().reader().contractsHold()) {
      return loops(code).of(code, items, kind, stream, shortCircuits);
    }

    // Only its own spliterator knows what a collection yields once it has been changed.
    Expr spliterator = code.let("spliterator", items.as(Collection.class).call("spliterator"));
    return SpliteratorSource.feed(code, spliterator, element(), shortCircuits);
  }

  private CollectionLoops loops(Code code) {
    LoopLayout layout = code.emission.layouts.getOrDefault(call().tree(), LoopLayout.ITERATOR);
    return new CollectionLoops(call(), declared, layout);
  }
}
