package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.Register;
import java.util.List;

/** {@code reducing} without an identity, {@code minBy} and {@code maxBy}. Null ends as empty. */
final class Reducing extends CollectorModel {
  private static final int RESULT = 0;
  private static final int FOUND = 1;

  private final Reducer reducer;

  Reducing(Call call) {
    super(call);
    boolean checked = !call.name().equals("reducing");
    reducer =
        new Reducer(
            call.name(), checked ? Callbacks.required(call, 0) : Callbacks.lenient(call, 0));
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(reducer.callback());
  }

  @Override
  Expr supply(Code code) {
    return code.make.newArray(code.javac.syms.objectType, code.make.of(2));
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr state = Slots.of(code, container);
    Expr found = state.at(FOUND);
    return new Accumulation(
        (at, element) ->
            reducer.add(
                at,
                found.isNotNull(),
                Register.in(state.at(RESULT)),
                element,
                first -> first.assign(found, state)),
        at -> Maybe.ofNullable(at, state.at(RESULT)));
  }
}
