package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@code groupingBy} and {@code groupingByConcurrent}. Groups are found with {@code
 * computeIfAbsent}, as in the library: a get and a put would leave a HashMap in another order.
 *
 * <pre>{@code
 * source.collect(groupingBy(key, downstream))
 *
 * for (x : source) add(map.computeIfAbsent(requireNonNull(key(x)), k -> supply()), x);
 * map.replaceAll((k, group) -> finish(group));
 * }</pre>
 */
final class Grouping extends CollectorModel {
  private final Callback classifier;
  private final @Nullable Callback factory;
  private final CollectorModel downstream;

  private Grouping(Call call, CollectorModel downstream) {
    super(call);
    classifier = Callbacks.lenient(call, 0);
    factory = call.arity() == 3 ? Callbacks.lenient(call, 1) : null;
    this.downstream = downstream;
  }

  static @Nullable CollectorModel read(Call call, CollectorModels models) {
    CollectorModel downstream = models.downstreamOrList(call);
    // Whether a concurrent group is locked depends on the characteristics of its collector.
    if (downstream == null && !call.name().contains("Concurrent")) {
      downstream = new OpaqueCollector(call, call.arity() - 1);
    }
    return downstream == null ? null : new Grouping(call, downstream);
  }

  @Override
  protected List<Argument> arguments() {
    return factory == null
        ? List.of(classifier, downstream)
        : List.of(classifier, factory, downstream);
  }

  @Override
  public Set<Trait> traits() {
    return Containers.traits(factory);
  }

  @Override
  boolean isOwnResult() {
    return downstream.isOwnResult();
  }

  @Override
  Expr supply(Code code) {
    return Containers.newMap(code, isConcurrent(), factory);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr map = container.as(Map.class);
    Lazy newGroup =
        new Lazy(
            code.section(),
            "newGroup",
            at -> Lambdas.function(at, Function.class, (inside, key) -> downstream.supply(inside)));
    return new Accumulation(
        (at, element) -> add(at, map, newGroup.get(), element),
        at -> {
          if (!isOwnResult()) {
            Lambdas.Body finish =
                (inside, entry) -> downstream.on(inside, entry.get(1)).finish(inside);
            at.ifThen(
                downstream.needsFinishing(at),
                then ->
                    then.run(
                        map.call("replaceAll", Lambdas.function(then, BiFunction.class, finish))));
          }
          return container;
        });
  }

  private void add(Code code, Expr map, Expr newGroup, Value element) {
    Expr key = classifier.call(code, element).get(code);
    Expr checked =
        code.let("key", NullChecks.require(code, key, "element cannot be mapped to a null key"));
    Expr group = code.let("group", map.call("computeIfAbsent", checked, newGroup));
    if (isConcurrent() && !downstream.isConcurrent()) {
      Blocks.synchronizedOn(
          code, group, locked -> downstream.on(locked, group).add(locked, element));
    } else {
      downstream.on(code, group).add(code, element);
    }
  }
}
