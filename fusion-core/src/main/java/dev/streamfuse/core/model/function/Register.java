package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Boxed;
import org.jspecify.annotations.Nullable;

/** A variable whose value is replaced again and again. It stays primitive if each is a new box. */
public final class Register {
  private final Expr place;
  private final boolean boxes;

  private Register(Expr place, boolean boxes) {
    this.place = place;
    this.boxes = boxes;
  }

  /** One that starts from a given value and then takes a function's results. */
  public static Register forResults(Code code, String name, Value initial, Callback producer) {
    Type unboxed = producer.unboxedResult();
    if (unboxed != null
        && initial instanceof Boxed box
        && code.javac.same(box.primitive().type(), unboxed)) {
      return new Register(code.var(name, box.primitive()), true);
    }
    Type produced = code.javac.standIn(producer.resultType());
    boolean alike = code.javac.fits(code.javac.standIn(initial.type()), produced);
    Type type = alike ? produced : code.javac.syms.objectType;
    return in(code.var(name, type, initial.get(code)));
  }

  /** One that starts empty. Given a primitive, it holds only that of each box. */
  public static Register forElements(
      Code code, String name, Type element, @Nullable Type primitive) {
    return new Register(code.var(name, primitive == null ? element : primitive), primitive != null);
  }

  /** One that holds each value as it is, in a variable or an array. */
  public static Register in(Expr place) {
    return new Register(place, false);
  }

  public Value read(Code code) {
    return boxes ? Boxed.of(code, place) : place.keep(code, "soFar");
  }

  public void write(Code code, Value value) {
    code.assign(place, value.as(code, place.type()));
  }
}
