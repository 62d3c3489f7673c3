package dev.streamfuse.core.stages.optional;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.function.Function;

/** {@code orElse}, whose argument is always evaluated, and {@code orElseGet}. */
final class DefaultStep extends OptionalStep {
  private final Argument fallback;

  DefaultStep(Call call) {
    super(call);
    fallback = call.name().equals("orElse") ? call.operand(0, "other") : Callbacks.lenient(call, 0);
  }

  @Override
  protected List<Argument> arguments() {
    return List.of(fallback);
  }

  @Override
  Value apply(Code code, Maybe receiver) {
    JavacServices javac = code.javac;
    Type otherType;
    Type otherUnboxed;
    Function<Code, Value> other;
    if (fallback instanceof Callback supplier) {
      otherType = javac.standIn(supplier.resultType());
      otherUnboxed = supplier.unboxedResult();
      other = supplier::call;
    } else {
      Value value = ((Operand) fallback).value(code);
      otherType = javac.standIn(value.type());
      otherUnboxed = value instanceof Boxed box ? box.primitive().type() : null;
      other = at -> value;
    }
    Value content = receiver.content();
    // A box that an earlier callback has seen must keep its identity.
    boolean staysPrimitive =
        content instanceof Boxed box
            && !box.isBuilt()
            && otherUnboxed != null
            && javac.same(box.primitive().type(), otherUnboxed);
    Type type =
        staysPrimitive
            ? requireNonNull(otherUnboxed)
            : javac.fits(javac.standIn(content.type()), otherType)
                ? otherType
                : javac.syms.objectType;
    Var result = code.blank("result", type);
    code.ifElse(
        receiver.present(),
        then -> then.assign(result, content.as(then, type)),
        otherwise -> otherwise.assign(result, other.apply(otherwise).as(otherwise, type)));
    return staysPrimitive ? Boxed.of(code, result) : result;
  }
}
