package dev.streamfuse.core.stages.collection;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.LoopLayout;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Source;
import dev.streamfuse.core.stages.source.RealStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    return mayBeKnown() && Syntax.isJdk(call().javac().erase(collection().type).tsym);
  }

  private boolean mayBeKnown() {
    return declared.candidates() != null;
  }

  /** Whether {@link #isKnownToBeEmpty} may be asked. */
  public boolean mayShowEmptiness() {
    return declared.mayShowEmptiness();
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
    return new KnownClasses(requireNonNull(declared.candidates()), true)
        .isEmpty(code, subject.expr(code));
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
    LoopLayout layout = code.emission.layouts.getOrDefault(call().tree(), LoopLayout.SHARED);
    boolean trusts = call().reader().contractsHold();
    KnownClasses.Group candidates = declared.candidates();
    if (!trusts || demand.needsKnownClass(candidates != null)) {
      if (candidates == null) {
        throw new Refusal(
            Reason.UNKNOWN_SOURCE,
            "The collection's class may give its stream stages and flags of its own, on which this"
                + " pipeline depends; declare it as a List, Set or Collection.");
      }
      TestedCollection tested =
          test(code, new KnownClasses(candidates, trusts), isLast(code, demand), false);
      return tested.ifKnown(
          code, demand, trusts && isList(), layout, at -> ask(at, tested.items()));
    } else if (declared.mayBeSingleton() && InnerSet.meets(demand)) {
      return InnerSet.open(given, ask(code, given), real);
    } else if (!declared.mayBeList()) {
      return real.open(applied(code, "stream", items -> ask(code, items)));
    }
    boolean onlyArrayList =
        layout == LoopLayout.ARRAY_LIST || candidates == KnownClasses.Group.ARRAY_LIST;
    KnownClasses lists =
        new KnownClasses(
            onlyArrayList ? KnownClasses.Group.ARRAY_LIST : KnownClasses.Group.LISTS, true);
    return test(code, lists, isLast(code, demand), demand.has(Need.BARE_STREAM))
        .listOrStream(code, real, layout);
  }

  /**
   * Whether the stream may be asked for as late as its loop starts, since nothing happens before.
   */
  private boolean isLast(Code code, Demand demand) {
    return demand.has(Need.AT_ONCE) || code.owner.isLastToAct(subject);
  }

  private TestedCollection test(
      Code code, KnownClasses known, boolean isLast, boolean inspectsStream) {
    if (code.owner.appliesAtCall(code, subject)
        && !call().method().isStatic()
        && known.group() != KnownClasses.Group.TREES) {
      // A statement here would come before the later operands, which then could not stay at the
      // call.
      Expr opened = applied(code, "source", items -> known.selfOrStream(code, items));
      Expr isKnown = known.include(code, opened).mostly(known.cases());
      return new TestedCollection(known, isKnown, opened, null, opened.as(Stream.class), true);
    }
    Expr given = subject.expr(code);
    Expr asked = ask(code, given);
    boolean asksLate = isLast && !inspectsStream;
    Expr count =
        isLast && known.hasOnlyLists() ? code.let("count", known.sizeOfList(code, given)) : null;
    Expr test =
        count != null
            ? count.ge(0)
            : code.let("isKnown", known.include(code, given).mostly(known.cases()));
    Expr isKnown = test.mostly(known.cases());
    Expr stream =
        asksLate ? asked : code.let("stream", isKnown.choose(code.make.zero(asked.type()), asked));
    return new TestedCollection(known, isKnown, given, count, stream, !asksLate);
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
}
