package dev.streamfuse.core.code.value;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import org.jspecify.annotations.Nullable;

/** An Optional that is only a condition and a value, until some code needs the object. */
public final class Maybe extends VirtualValue {

  private final Shape shape;
  private final Type type;
  private final Expr present;
  private final Value content;
  private final @Nullable Expr original;
  private boolean isTakenApart;

  /**
   * The condition is cheap and may be tested many times. The original, where it is not null at run
   * time, is the existing Optional that holds the content, whose identity the library keeps.
   */
  public Maybe(Code code, Shape shape, Expr present, Value content, @Nullable Expr original) {
    super(code);

    this.shape = shape;
    this.present = present;
    this.content = content;
    this.original = original;
    type = code.javac.type(shape.optional());
  }

  public static Maybe ofNullable(Code code, Value value) {
    Value content = value.keep(code, "value");
    Expr present = content instanceof Expr reference ? reference.isNotNull() : code.make.of(true);
    return new Maybe(code, Shape.OBJECT, present, content, null);
  }

  /** The result of a stream's search or reduction, which rejects null. */
  public static Maybe found(Code code, Shape shape, Expr found, Value result) {
    Code check = code.section();
    Maybe maybe = new Maybe(code, shape, found, result, null);
    if (shape == Shape.OBJECT && result instanceof Expr reference) {
      // Optional.of rejects it too, so only code that takes the parts needs a check of its own.
      code.occupy();
      code.emission.onCompletion(
          () -> {
            if (maybe.isTakenApart) {
              check.ifThen(found, then -> then.run(NullChecks.require(then, reference)));
            }
          });
    }
    return maybe;
  }

  /** Takes an Optional apart, failing if it is null. */
  public static Maybe unwrap(Code code, Shape shape, Value optional) {
    if (optional instanceof Maybe maybe) {
      return maybe;
    }
    Expr object = optional.get(code).as(shape.optional()).keep(code, "optional");
    Expr content =
        code.let("value", object.call("orElse", code.make.zero(shape.element(code.javac))));
    Expr present = shape == Shape.OBJECT ? content.isNotNull() : object.call("isPresent");
    return new Maybe(code, shape, present, content, object);
  }

  public Shape shape() {
    return shape;
  }

  public Expr present() {
    isTakenApart = true;
    return present;
  }

  /** The value; it means nothing unless it is present. */
  public Value content() {
    return content;
  }

  public @Nullable Expr original() {
    return original;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  protected Expr construct(Code code) {
    Expr made = code.make.callStatic(type, "of", content.get(code));
    Expr full = original == null ? made : original.isNotNull().choose(original, made);
    return present.isTrue() ? full : present.choose(full, code.make.callStatic(type, "empty"));
  }
}
