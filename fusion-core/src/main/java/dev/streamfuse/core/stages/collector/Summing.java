package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code counting}, and the summing and averaging families. */
final class Summing extends CollectorModel {
  private final @Nullable Callback mapper;
  private final Shape shape;
  private final boolean averages;

  Summing(Call call) {
    super(call);
    mapper = call.arity() == 1 ? Callbacks.lenient(call, 0) : null;
    shape = mapper == null ? Shape.LONG : Shape.of(mapper.resultType());
    averages = call.name().startsWith("averaging");
  }

  @Override
  protected List<Callback> arguments() {
    return mapper == null ? List.of() : List.of(mapper);
  }

  @Override
  Expr supply(Code code) {
    return Total.supply(code, shape, averages);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    return into(Total.in(code, container, shape, averages));
  }

  @Override
  public Accumulation open(Code code, Size size) {
    return into(Total.inLocals(code, shape, averages));
  }

  private Accumulation into(Total total) {
    return new Accumulation(
        (at, element) ->
            total.add(at, mapper == null ? at.make.of(1L) : mapper.call(at, element).get(at)),
        at -> Boxed.of(at, averages ? total.average(at) : total.sum(at)));
  }
}
