package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An expression of generated code. Trees are built last, and afresh for each use, since javac
 * rewrites them in place. An expression that is not stable must be used once, at once.
 */
public class Expr implements Value {
  final JavacServices javac;
  private final Type type;
  private final Supplier<JCExpression> builder;
  private final boolean stable;
  private final int position;

  Expr(
      JavacServices javac,
      Type type,
      Supplier<JCExpression> builder,
      boolean stable,
      int position) {
    this.javac = javac;
    this.type = javac.erase(type);
    this.builder = builder;
    this.stable = stable;
    this.position = position;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public final Expr get(Code code) {
    return this;
  }

  @Override
  public final Expr keep(Code code, String name) {
    return stable ? this : code.let(name, this);
  }

  public JCExpression build() {
    return builder.get();
  }

  /** The source position of the user code in this expression, if there is any. */
  final int position() {
    return position;
  }

  /** The value of an integral or boolean literal, else null. */
  public @Nullable Long constant() {
    return null;
  }

  public final Expr call(String method, Expr... arguments) {
    MethodSymbol symbol = javac.member(type(), method, Exprs.types(arguments));
    Type signature = symbol.erasure(javac.types);
    return derived(
        signature.getReturnType(),
        () -> Exprs.apply(javac, Nodes.select(javac, build(), symbol, signature), arguments),
        arguments);
  }

  public final Expr length() {
    Type integer = javac.syms.intType;
    return derived(integer, () -> Nodes.select(javac, build(), javac.syms.lengthVar, integer));
  }

  public final Expr at(Expr index) {
    Type element = javac.types.elemtype(type());
    return derived(element, () -> javac.make.Indexed(build(), index.build()).setType(element));
  }

  public final Expr at(int index) {
    return at(literal(index));
  }

  /** Converts as an assignment would, with a cast where one is needed. */
  public final Expr to(Type target) {
    Type from = type();
    Type to = javac.erase(target);
    if (from.isPrimitive() && !to.isPrimitive()) {
      Type unboxed = javac.unboxed(to);
      Type primitive = unboxed == null ? from : unboxed;
      Type box = javac.types.boxedClass(primitive).type;
      return new Exprs(javac).callStatic(box, "valueOf", to(primitive));
    }
    if (javac.same(from, to) || javac.same(to, javac.syms.objectType)) {
      return this;
    }
    if (to.isPrimitive() || javac.isAlwaysPresent(from)) {
      return to.isPrimitive() ? cast(to) : javac.fits(from, to) ? this : narrowed(to);
    }
    // To see that a class of the user's fits another type, the verifier would load it.
    return derived(to, () -> Nodes.castThroughObject(javac, build(), to));
  }

  /** Like {@link #to}, but the result has exactly the type, which then selects the overload. */
  public final Expr as(Class<?> target) {
    return as(javac.type(target));
  }

  public final Expr as(Type wanted) {
    Expr converted = to(wanted);
    return new Expr(javac, wanted, converted::build, converted.stable, position);
  }

  /** javac drops a cast that the tree's own type makes needless, which may be a user's class. */
  private Expr narrowed(Type target) {
    return derived(
        target,
        () -> {
          JCExpression value = build();
          return javac.isAlwaysPresent(value.type)
              ? javac.make.TypeCast(target, value)
              : Nodes.castThroughObject(javac, value, target);
        });
  }

  final Expr cast(Type target) {
    return derived(target, () -> javac.make.TypeCast(target, build()));
  }

  public final Expr isInstance(Class<?> jdkClass) {
    Type tested = javac.type(jdkClass);
    Type result = javac.syms.booleanType;
    return derived(
        result, () -> javac.make.TypeTest(build(), Nodes.type(javac, tested)).setType(result));
  }

  public final Expr isNull() {
    return eq(new Exprs(javac).nil());
  }

  public final Expr isNotNull() {
    return ne(new Exprs(javac).nil());
  }

  public final Expr not() {
    OperatorSymbol operator = javac.operators().not();
    return derived(type(), () -> Negation.of(javac, build(), operator));
  }

  /** This condition, marked as one that picks a case and is mostly true. */
  public final Expr mostly(CaseTest.Cases cases) {
    return derived(type(), () -> new CaseTest(build(), true, cases));
  }

  /** The conditional expression that this condition selects in. */
  public final Expr choose(Expr ifTrue, Expr ifFalse) {
    Type one = javac.standIn(ifTrue.type());
    Type other = javac.standIn(ifFalse.type());
    Type result =
        javac.fits(other, one) ? one : javac.fits(one, other) ? other : javac.syms.objectType;
    return derived(
        result,
        () -> javac.make.Conditional(build(), ifTrue.build(), ifFalse.build()).setType(result));
  }

  public final Expr plus(Expr other) {
    return binary(Tag.PLUS, other);
  }

  public final Expr plus(int other) {
    return plus(literal(other));
  }

  public final Expr minus(Expr other) {
    return binary(Tag.MINUS, other);
  }

  public final Expr minus(int other) {
    return minus(literal(other));
  }

  /** The lesser of this int and zero, in a form that the JIT cannot fold. */
  public final Expr negativePart() {
    return binary(Tag.BITAND, binary(Tag.SR, literal(Integer.SIZE - 1)));
  }

  public final Expr dividedBy(Expr other) {
    return binary(Tag.DIV, other);
  }

  public final Expr eq(Expr other) {
    return binary(Tag.EQ, other);
  }

  public final Expr eq(int other) {
    return eq(literal(other));
  }

  public final Expr ne(Expr other) {
    return binary(Tag.NE, other);
  }

  public final Expr ne(int other) {
    return ne(literal(other));
  }

  public final Expr lt(Expr other) {
    return binary(Tag.LT, other);
  }

  public final Expr lt(int other) {
    return lt(literal(other));
  }

  public final Expr le(Expr other) {
    return binary(Tag.LE, other);
  }

  public final Expr gt(Expr other) {
    return binary(Tag.GT, other);
  }

  public final Expr gt(int other) {
    return gt(literal(other));
  }

  public final Expr ge(Expr other) {
    return binary(Tag.GE, other);
  }

  public final Expr ge(int other) {
    return ge(literal(other));
  }

  public final Expr and(Expr other) {
    return isTrue() ? other : other.isTrue() ? this : binary(Tag.AND, other);
  }

  public final Expr or(Expr other) {
    return binary(Tag.OR, other);
  }

  public final boolean isTrue() {
    Long value = constant();
    return value != null && value != 0;
  }

  private Expr literal(int value) {
    return new Exprs(javac).of(value);
  }

  private Expr binary(Tag tag, Expr other) {
    OperatorSymbol operator = javac.operators().binary(tag, type(), other.type());
    Type result = operator.type.getReturnType();
    return derived(
        result,
        () -> {
          JCBinary tree = javac.make.Binary(tag, build(), other.build());
          tree.operator = operator;
          return tree.setType(result);
        },
        other);
  }

  private Expr derived(Type result, Supplier<JCExpression> tree, Expr... operands) {
    int first = position != Position.NOPOS ? position : Exprs.position(operands);
    return new Expr(javac, result, tree, false, first);
  }
}
