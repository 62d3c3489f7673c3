package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.stages.flatmap.InnerStreams;
import org.jspecify.annotations.Nullable;

/** The table of the factories in Collectors. */
public final class CollectorModels {
  final InnerStreams innerStreams;

  public CollectorModels(InnerStreams innerStreams) {
    this.innerStreams = innerStreams;
  }

  /** The argument of a call of {@code collect}. One that we cannot see into is driven as it is. */
  public CollectorModel read(Call collect) {
    CollectorModel known = downstream(collect, 0);
    return known != null ? known : new OpaqueCollector(collect, 0);
  }

  /** The collector that an argument makes, or null unless we know all of it. */
  @Nullable CollectorModel downstream(Call parent, int index) {
    Call call = parent.reader().call(parent.argument(index));
    if (call == null) {
      return null;
    }
    if (!call.isStatic(Api.COLLECTORS)) {
      return call.method().isStatic() && call.name().equals("of")
          ? Assembled.read(call)
          : GuavaCollector.read(call);
    }
    return switch (call.signature()) {
      case "toList/0", "toSet/0", "toUnmodifiableList/0", "toUnmodifiableSet/0", "toCollection/1" ->
          new ToCollection(call);
      case "toMap/2",
          "toMap/3",
          "toMap/4",
          "toConcurrentMap/2",
          "toConcurrentMap/3",
          "toConcurrentMap/4",
          "toUnmodifiableMap/2",
          "toUnmodifiableMap/3" ->
          new ToMap(call);
      case "joining/0", "joining/1", "joining/3" -> new Joining(call);
      case "counting/0",
          "summingInt/1",
          "summingLong/1",
          "summingDouble/1",
          "averagingInt/1",
          "averagingLong/1",
          "averagingDouble/1" ->
          new Summing(call);
      case "summarizingInt/1", "summarizingLong/1", "summarizingDouble/1" -> new Summarizing(call);
      case "reducing/1", "minBy/1", "maxBy/1" -> new Reducing(call);
      case "reducing/2", "reducing/3" -> new Folding(call);
      case "mapping/2", "filtering/2", "flatMapping/2", "collectingAndThen/2" ->
          Adapting.read(call, this);
      case "groupingBy/1",
          "groupingBy/2",
          "groupingBy/3",
          "groupingByConcurrent/1",
          "groupingByConcurrent/2",
          "groupingByConcurrent/3" ->
          Grouping.read(call, this);
      case "partitioningBy/1", "partitioningBy/2" -> Partitioning.read(call, this);
      case "teeing/3" -> Teeing.read(call, this);
      default -> null;
    };
  }

  /** The last argument, or a list if the call has only the one function. */
  @Nullable CollectorModel downstreamOrList(Call call) {
    return call.arity() == 1 ? ToCollection.list(call) : downstream(call, call.arity() - 1);
  }
}
