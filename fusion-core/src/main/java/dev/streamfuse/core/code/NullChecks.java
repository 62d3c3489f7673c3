package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.Syntax;
import java.util.List;
import java.util.Objects;

/**
 * The library's tests for null. An analyser takes {@code Objects.requireNonNull} for the user's own
 * decision to throw, and reports the constructors that reach it, so each class has its own.
 */
public final class NullChecks {
  private static final Helper.Input VALUE = new Helper.Input("value", Object.class);

  private static final Helper PLAIN =
      new Helper("nonNull", List.of(VALUE), (code, inputs) -> check(code, inputs.get(0)));

  private static final Helper WORDED =
      new Helper(
          "nonNullOr",
          List.of(VALUE, new Helper.Input("message", String.class)),
          (code, inputs) -> check(code, inputs.get(0), inputs.get(1)));

  private static final Helper NOTHING =
      new Helper("nothing", List.of(), (code, inputs) -> code.make.nil());

  private NullChecks() {}

  private static Expr check(Code code, Expr value, Expr... message) {
    code.ifThen(
        value.isNull(), then -> then.fail(then.make.create(NullPointerException.class, message)));
    return value;
  }

  /** The value, as an Object. */
  public static Expr require(Code code, Expr value) {
    return code.emission.site.acceptsMethods() ? PLAIN.call(code, value) : ofReceiver(code, value);
  }

  public static Expr require(Code code, Expr value, String message) {
    return WORDED.call(code, value, code.make.of(message));
  }

  /** The test that javac itself writes for the receiver of a method reference. */
  public static Expr ofReceiver(Code code, Expr value) {
    return code.make.callStatic(Objects.class, "requireNonNull", value);
  }

  public static boolean isOne(Symbol method) {
    return PLAIN.is(method)
        || (Syntax.ownerName(method).equals("java.util.Objects")
            && method.name.contentEquals("requireNonNull"));
  }

  /**
   * The start of a variable that is compared only once it is set, which an analyser cannot tell.
   */
  public static Expr unset(Code code, Type type) {
    return type.isPrimitive() || !code.emission.site.acceptsMethods()
        ? code.make.zero(type)
        : NOTHING.call(code).to(type);
  }
}
