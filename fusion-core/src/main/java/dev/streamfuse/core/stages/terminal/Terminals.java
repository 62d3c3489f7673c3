package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.stages.collector.CollectorModels;
import dev.streamfuse.core.stages.collector.MutableReduction;
import dev.streamfuse.core.stages.flatmap.InnerStreams;
import org.jspecify.annotations.Nullable;

/** The table of terminal operations. */
public final class Terminals {
  private Terminals() {}

  /** The terminal that a call on a stream is, or null if we have none for it. */
  public static @Nullable Terminal read(Call call, InnerStreams inner) {
    return switch (call.signature()) {
      case "forEach/1", "forEachOrdered/1" -> new ForEachTerminal(call);
      case "count/0" -> new CountTerminal(call, null);
      case "sum/0", "average/0", "summaryStatistics/0" -> new NumericTerminal(call);
      case "min/0", "max/0" -> new ExtremumTerminal(call);
      case "min/1", "max/1", "reduce/1" -> new ReduceTerminal(call);
      case "reduce/2", "reduce/3" -> new FoldTerminal(call);
      case "anyMatch/1", "allMatch/1", "noneMatch/1" -> new MatchTerminal(call);
      case "findFirst/0", "findAny/0" -> new FindTerminal(call);
      case "toList/0" -> new ToListTerminal(call);
      case "toArray/0", "toArray/1" -> new ToArrayTerminal(call);
      case "collect/1" -> new CollectTerminal(call, new CollectorModels(inner).read(call));
      case "collect/3" -> new CollectTerminal(call, new MutableReduction(call));
      default -> null;
    };
  }
}
