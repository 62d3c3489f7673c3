package dev.streamfuse.strategies;

import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.function.InlineCallback;
import dev.streamfuse.core.handed.MergedStages;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.optional.OptionalChain;
import dev.streamfuse.core.optional.OptionalHead;
import dev.streamfuse.core.source.ForeignSource;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.StreamChain;
import dev.streamfuse.core.terminal.ToListTerminal;

/** Refuses rewrites that would be safe, but no faster than the code as written. */
final class Gain {
  /** The fewest for which a benchmark shows a gain: see the workload Borderline.foreignSource. */
  private static final int FEWEST_STAGES_AFTER_FOREIGN_STREAM = 2;

  /** See the workloads of the group Across. */
  private static final int FEWEST_STAGES_TO_MERGE = 2;

  private Gain() {}

  static void require(StreamChain chain) {
    Pipeline pipeline = chain.pipeline();
    if (pipeline.source() instanceof ForeignSource
        && pipeline.operations().size() < FEWEST_STAGES_AFTER_FOREIGN_STREAM
        && !pipeline.hasOperation(Trait.EXPANDS)) {
      throw new Refusal(
          Reason.UNKNOWN_SOURCE,
          "The stream is made elsewhere and too few stages follow it to pay for a loop; start the"
              + " pipeline from a collection, an array or a range in this method.");
    }
    if (chain.terminal() instanceof ToListTerminal
        && pipeline.operations().isEmpty()
        && pipeline.source().producerCalls().isEmpty()
        && pipeline.source().traits().contains(Trait.READS_SOURCE)) {
      throw new Refusal(
          Reason.NO_GAIN,
          "Only a stream can make the list that toList() returns, and no stage comes before it.");
    }
  }

  static boolean pays(MergedStages merged) {
    return merged.pipeline().operations().size() >= FEWEST_STAGES_TO_MERGE;
  }

  static void require(OptionalChain chain) {
    if (chain.head() instanceof OptionalHead.Given
        && chain.steps().size() < 2
        && chain.all(InlineCallback.class).isEmpty()) {
      throw new Refusal(
          Reason.NO_GAIN,
          "The call creates neither a lambda nor an Optional that a branch could save.");
    }
  }
}
