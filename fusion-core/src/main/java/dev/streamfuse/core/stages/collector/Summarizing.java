package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;

/** The summarizing family. */
final class Summarizing extends CollectorModel {
  private final Callback mapper;
  private final Class<?> statistics;

  Summarizing(Call call) {
    super(call);
    mapper = Callbacks.lenient(call, 0);
    statistics = Shape.of(mapper.resultType()).statistics();
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(mapper);
  }

  @Override
  boolean isOwnResult() {
    return true;
  }

  @Override
  Expr supply(Code code) {
    return code.make.create(statistics);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    return new Accumulation(
        (at, element) ->
            at.run(container.as(statistics).call("accept", mapper.call(at, element).get(at))),
        at -> container);
  }
}
