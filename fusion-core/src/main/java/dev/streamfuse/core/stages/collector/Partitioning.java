package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code partitioningBy}. The true side is supplied and finished first. */
final class Partitioning extends CollectorModel {
  private final Callback predicate;
  private final CollectorModel downstream;

  private Partitioning(Call call, CollectorModel downstream) {
    super(call);
    predicate = Callbacks.lenient(call, 0);
    this.downstream = downstream;
  }

  static @Nullable CollectorModel read(Call call, CollectorModels models) {
    CollectorModel downstream = models.downstreamOrList(call);
    return downstream == null ? null : new Partitioning(call, downstream);
  }

  @Override
  protected List<Argument> arguments() {
    return List.of(predicate, downstream);
  }

  @Override
  Expr supply(Code code) {
    Expr yes = downstream.supply(code).keep(code, "matching");
    return Slots.holding(code, yes, downstream.supply(code));
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr sides = Slots.of(code, container);
    return new Accumulation(
        (at, element) -> {
          Expr side = at.let("side", predicate.test(at, element).choose(sides.at(0), sides.at(1)));
          downstream.on(at, side).add(at, element);
        },
        at -> finish(at, sides));
  }

  /** Only the library can make its map class. Its supplier asks ours for each side in turn. */
  private Value finish(Code code, Expr sides) {
    Var next = code.var("next", code.make.of(0));
    Lambdas.Body finishSide =
        (inside, none) -> {
          Expr side = inside.let("side", sides.at(next));
          inside.increment(next);
          return downstream.on(inside, side).finish(inside);
        };
    Expr sidesAsCollector =
        code.make.callStatic(
            Collectors.class, "toCollection", Lambdas.function(code, Supplier.class, finishSide));
    Expr unused =
        Lambdas.function(code, Predicate.class, (inside, element) -> inside.make.of(true));
    return code.make
        .callStatic(Collectors.class, "partitioningBy", unused, sidesAsCollector)
        .call("supplier")
        .call("get");
  }
}
