package dev.streamfuse.core.code.value;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;

/** A box that stays a primitive until its identity could be seen. */
public final class Boxed extends VirtualValue {
  private final Expr primitive;
  private final Type box;

  private Boxed(Code code, Expr primitive) {
    super(code);
    this.primitive = primitive;
    box = code.javac.types.boxedClass(primitive.type()).type;
  }

  /** Boxes a primitive as an assignment to the target type would. */
  public static Boxed of(Code code, Expr primitive, Type target) {
    Type unboxed = code.javac.unboxed(target);
    return of(code, unboxed == null ? primitive : primitive.to(unboxed));
  }

  public static Boxed of(Code code, Expr primitive) {
    return new Boxed(code, primitive.keep(code, "value"));
  }

  public Expr primitive() {
    return primitive;
  }

  @Override
  public Type type() {
    return box;
  }

  @Override
  public Expr as(Code code, Type target) {
    return (target.isPrimitive() ? primitive : get(code)).to(target);
  }

  @Override
  protected Expr construct(Code code) {
    return primitive.to(box);
  }
}
