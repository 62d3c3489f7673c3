package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.stages.flatmap.StreamMapper;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The collectors that wrap another: mapping, filtering, flatMapping and collectingAndThen. */
final class Adapting extends CollectorModel {
  private final CollectorModel downstream;
  private final List<Argument> arguments;
  private final UnaryOperator<Accumulation> adapter;

  private Adapting(
      Call call,
      CollectorModel downstream,
      List<Argument> arguments,
      UnaryOperator<Accumulation> adapter) {
    super(call);
    this.downstream = downstream;
    this.arguments = arguments;
    this.adapter = adapter;
  }

  static @Nullable CollectorModel read(Call call, CollectorModels models) {
    CollectorModel downstream = models.downstream(call, finishes(call) ? 0 : 1);
    if (downstream == null || (finishes(call) && !downstream.mayComeFirst())) {
      return null;
    }
    if (finishes(call)) {
      Callback finisher = Callbacks.required(call, 1);
      return new Adapting(
          call,
          downstream,
          List.of(downstream, finisher),
          inner ->
              new Accumulation(
                  inner.adder(), at -> finisher.call(at, inner.finish(at).keep(at, "collected"))));
    }
    Callback function = Callbacks.lenient(call, 0);
    if (call.name().equals("flatMapping")) {
      StreamMapper mapper = new StreamMapper(call, function, Shape.OBJECT, models.innerStreams);
      return feeding(
          call,
          mapper,
          downstream,
          inner ->
              (at, element) ->
                  mapper.drive(
                      at,
                      element,
                      false,
                      Receiver.of((each, item, exit) -> inner.add(each, item))));
    }
    if (call.name().equals("mapping")) {
      return feeding(
          call,
          function,
          downstream,
          inner -> (at, element) -> inner.add(at, function.call(at, element).keep(at, "mapped")));
    }
    return feeding(
        call,
        function,
        downstream,
        inner ->
            (at, element) ->
                at.ifThen(function.test(at, element), then -> inner.add(then, element)));
  }

  private static Adapting feeding(
      Call call,
      Argument function,
      CollectorModel downstream,
      Function<Accumulation, BiConsumer<Code, Value>> adder) {
    return new Adapting(
        call,
        downstream,
        List.of(function, downstream),
        inner -> new Accumulation(adder.apply(inner), inner.finisher()));
  }

  private static boolean finishes(Call call) {
    return call.name().equals("collectingAndThen");
  }

  @Override
  protected List<Argument> arguments() {
    return arguments;
  }

  @Override
  boolean isOwnResult() {
    return downstream.isOwnResult() && !finishes(call());
  }

  @Override
  boolean isConcurrent() {
    return downstream.isConcurrent();
  }

  @Override
  Expr supply(Code code) {
    return downstream.supply(code);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    return adapter.apply(downstream.on(code, container));
  }

  @Override
  public Accumulation open(Code code, Size size) {
    boolean keepsSize = finishes(call()) || call().name().equals("mapping");
    return adapter.apply(downstream.open(code, keepsSize ? size : Size.UNKNOWN));
  }
}
