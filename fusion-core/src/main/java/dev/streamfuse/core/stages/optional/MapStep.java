package dev.streamfuse.core.stages.optional;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;

/** {@code map}. A null result means empty. */
final class MapStep extends OptionalStep {
  private final Callback mapper;

  MapStep(Call call) {
    super(call);
    mapper = Callbacks.required(call, 0);
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(mapper);
  }

  @Override
  Value apply(Code code, Maybe receiver) {
    if (receiver.present().isTrue()) {
      return Maybe.ofNullable(code, mapper.call(code, receiver.content()));
    }
    Type unboxed = mapper.unboxedResult();
    // The test of the receiver must not keep its value alive.
    Expr present = unboxed != null ? receiver.present().keep(code, "present") : receiver.present();
    Var mapped = code.var("mapped", unboxed != null ? unboxed : mapper.resultType());
    code.ifThen(
        present,
        then -> then.assign(mapped, mapper.call(then, receiver.content()).as(then, mapped.type())));
    return unboxed != null
        ? new Maybe(code, Shape.OBJECT, present, Boxed.of(code, mapped), null)
        : Maybe.ofNullable(code, mapped);
  }
}
