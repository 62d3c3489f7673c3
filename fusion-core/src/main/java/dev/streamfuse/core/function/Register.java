package dev.streamfuse.core.function;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Boxed;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;

/** A variable that a function's results replace. It stays primitive if every value is a new box. */
public final class Register {
  private final Var variable;
  private final boolean boxes;

  public Register(Code code, String name, Value initial, Callback producer) {
    Type unboxed = producer.unboxedResult();
    if (unboxed != null
        && initial instanceof Boxed box
        && code.javac.same(box.primitive().type(), unboxed)) {
      variable = code.var(name, box.primitive());
      boxes = true;
    } else {
      boolean alike = code.javac.fits(initial.type(), producer.resultType());
      variable =
          code.var(
              name, alike ? producer.resultType() : code.javac.syms.objectType, initial.get(code));
      boxes = false;
    }
  }

  public Value read(Code code) {
    return boxes ? Boxed.of(code, variable) : variable;
  }

  public void write(Code code, Value value) {
    code.assign(variable, value.as(code, variable.type()));
  }
}
