package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A comparator built from Comparator's factories, whose key extractors are inlined. */
public final class Ordering implements Callback {
  /** Compares two keys, or two elements. */
  private interface Comparison {
    Expr write(Code code, Value one, Value other);
  }

  private final Call call;
  private final List<Callback> arguments;
  private final Comparison comparison;

  private Ordering(Call call, List<Callback> arguments, Comparison comparison) {
    this.call = call;
    this.arguments = arguments;
    this.comparison = comparison;
  }

  static @Nullable Ordering read(Call call) {
    if (call.isStatic(Api.COMPARATOR)) {
      return switch (call.signature()) {
        case "naturalOrder/0" -> natural(call);
        case "reverseOrder/0" -> natural(call).reversed(call);
        case "comparing/1",
            "comparing/2",
            "comparingInt/1",
            "comparingLong/1",
            "comparingDouble/1" ->
            byKey(call);
        default -> null;
      };
    }
    if (call.is(Map.Entry.class, "comparingByKey/" + call.arity())) {
      return byEntry(call, "getKey");
    }
    if (call.is(Map.Entry.class, "comparingByValue/" + call.arity())) {
      return byEntry(call, "getValue");
    }
    JCExpression receiver = call.isInstance(Api.COMPARATOR) ? call.receiver() : null;
    Callback known =
        receiver == null ? null : Callbacks.known(call.reader(), receiver, Operand.Check.NOT_NULL);
    if (known == null) {
      return null;
    }
    Ordering first =
        known instanceof Ordering ordering
            ? ordering
            : new Ordering(call, List.of(known), known::compare);
    return switch (call.signature()) {
      case "reversed/0" -> first.reversed(call);
      case "thenComparing/1" ->
          first.then(
              call,
              call.javac().is(call.parameterType(0), Comparator.class) ? by(call) : byKey(call));
      case "thenComparing/2",
          "thenComparingInt/1",
          "thenComparingLong/1",
          "thenComparingDouble/1" ->
          first.then(call, byKey(call));
      default -> null;
    };
  }

  private static Ordering natural(Call call) {
    Comparison comparison =
        (code, one, other) ->
            compareKeys(code, one, other instanceof Boxed ? other : comparable(code, other));
    return new Ordering(call, List.of(), comparison);
  }

  private static Ordering by(Call call) {
    Callback comparator = Callbacks.required(call, 0);
    return new Ordering(call, List.of(comparator), comparator::compare);
  }

  private static Ordering byKey(Call call) {
    Callback key = Callbacks.required(call, 0);
    return byKey(call, key, call.arity() == 2 ? Callbacks.required(call, 1) : null);
  }

  private static Ordering byEntry(Call call, String accessor) {
    Callback key = new EntryAccessor(call, accessor);
    return byKey(call, key, call.arity() == 1 ? Callbacks.required(call, 0) : null);
  }

  private static Ordering byKey(Call call, Callback key, @Nullable Callback order) {
    Comparison comparison =
        (code, one, other) -> {
          Value first = key.call(code, one).keep(code, "key");
          if (order == null && first instanceof Expr && !first.type().isPrimitive()) {
            first = comparable(code, first).keep(code, "key");
          }
          Value second = key.call(code, other).keep(code, "key");
          return order == null
              ? compareKeys(code, first, second)
              : order.compare(code, first, second);
        };
    return new Ordering(call, order == null ? List.of(key) : List.of(key, order), comparison);
  }

  private Ordering reversed(Call reversal) {
    return new Ordering(reversal, List.of(this), (code, one, other) -> compare(code, other, one));
  }

  private Ordering then(Call both, Ordering second) {
    Comparison inTurn =
        (code, one, other) -> {
          Var order = code.var("order", compare(code, one, other));
          code.ifThen(order.eq(0), tie -> tie.assign(order, second.compare(tie, one, other)));
          return order;
        };
    return new Ordering(both, List.of(this, second), inTurn);
  }

  private static Expr comparable(Code code, Value value) {
    return value.as(code, code.javac.type(Comparable.class));
  }

  /** Compares in natural order, as the boxes of primitives would. */
  public static Expr compareKeys(Code code, Value one, Value other) {
    Type primitive = other instanceof Boxed box ? box.primitive().type() : other.type();
    if (primitive.isPrimitive() && code.javac.same(one.type(), other.type())) {
      Type box = code.javac.types.boxedClass(primitive).type;
      return code.make.callStatic(
          box, "compare", one.as(code, primitive), other.as(code, primitive));
    }
    Expr receiver = one.get(code).as(Comparable.class);
    return receiver.call("compareTo", other.get(code).as(Object.class));
  }

  /**
   * Whether a comparator has keys that the loop can call directly, so that ours beats the JDK's.
   */
  public static boolean inlinesKeys(Callback comparator) {
    return !comparator.all(Ordering.class).isEmpty()
        && !comparator.all(InlineCallback.class).isEmpty();
  }

  @Override
  public boolean ignoresBoxIdentity() {
    return arguments.stream().allMatch(Callback::ignoresBoxIdentity);
  }

  @Override
  public JCExpression tree() {
    return call.tree();
  }

  @Override
  public Type resultType() {
    return call.javac().syms.intType;
  }

  @Override
  public List<Callback> parts() {
    return arguments;
  }

  @Override
  public void evaluate(Code code) {
    Argument.prepare(code, arguments);
  }

  @Override
  public Value call(Code code, Value... pair) {
    return comparison.write(code, pair[0], pair[1]);
  }
}
