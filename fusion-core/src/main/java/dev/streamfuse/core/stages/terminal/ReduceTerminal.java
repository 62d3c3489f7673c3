package dev.streamfuse.core.stages.terminal;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.Register;
import dev.streamfuse.core.stages.collector.Reducer;
import java.util.List;
import java.util.Set;

/** {@code reduce} without an identity, and {@code min} and {@code max} with a comparator. */
final class ReduceTerminal extends Terminal {
  private final Reducer reducer;

  ReduceTerminal(Call call) {
    super(call);
    reducer = new Reducer(call.name(), Callbacks.required(call, 0));
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(reducer.callback());
  }

  @Override
  public Set<Trait> traits() {
    return call().resultShape() == Shape.OBJECT ? Set.of(Trait.MAY_FAIL) : Set.of();
  }

  @Override
  public Value run(Code code, Feed feed) {
    Var found = code.var("found", code.make.of(false));
    Type element = feed.flow().element();
    Type primitive = feed.unseenBoxesOf();
    boolean unboxed = primitive != null && reducer.keepsUnboxed(code, primitive);
    Register result =
        unboxed
            ? Register.forElements(code, "result", element, primitive)
            : Register.in(code.var("result", element, NullChecks.unset(code, element)));
    feed.forEach(
        code,
        (at, next) ->
            reducer.add(
                at, found, result, next, first -> first.assign(found, first.make.of(true))));
    return Maybe.found(code, call().resultShape(), found, result.read(code));
  }
}
