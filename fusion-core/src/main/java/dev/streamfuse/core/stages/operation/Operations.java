package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.stages.flatmap.InnerStreams;
import org.jspecify.annotations.Nullable;

/** The table of intermediate operations. */
public final class Operations {
  private Operations() {}

  /** The operation that a call on a stream is, or null if we have none for it. */
  public static @Nullable Operation read(Call call, InnerStreams inner) {
    return switch (call.signature()) {
      case "filter/1" -> new FilterOp(call);
      case "map/1", "mapToObj/1", "mapToInt/1", "mapToLong/1", "mapToDouble/1" -> new MapOp(call);
      case "boxed/0", "asLongStream/0", "asDoubleStream/0" -> new ConvertOp(call);
      case "peek/1" -> new PeekOp(call);
      case "flatMap/1", "flatMapToInt/1", "flatMapToLong/1", "flatMapToDouble/1" ->
          new FlatMapOp(call, inner);
      case "mapMulti/1", "mapMultiToInt/1", "mapMultiToLong/1", "mapMultiToDouble/1" ->
          new MapMultiOp(call);
      case "limit/1" -> new LimitOp(call);
      case "skip/1" -> new SkipOp(call);
      case "takeWhile/1" -> new TakeWhileOp(call);
      case "dropWhile/1" -> new DropWhileOp(call);
      case "distinct/0" -> new DistinctOp(call);
      case "sorted/0", "sorted/1" -> SortedOp.read(call);
      case "sequential/0", "unordered/0" -> new HintOp(call);
      default -> null;
    };
  }
}
