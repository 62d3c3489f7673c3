package dev.streamfuse.strategies;

import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.StreamChain;
import dev.streamfuse.core.model.function.InlineCallback;
import dev.streamfuse.core.recognize.handedon.MergedStages;
import dev.streamfuse.core.stages.optional.OptionalChain;
import dev.streamfuse.core.stages.optional.OptionalHead;
import dev.streamfuse.core.stages.source.ForeignSource;
import dev.streamfuse.core.stages.terminal.ForEachTerminal;
import dev.streamfuse.core.stages.terminal.ToArrayTerminal;
import dev.streamfuse.core.stages.terminal.ToListTerminal;

/** Refuses rewrites that would be safe, but no faster than the code as written. */
final class Gain {
  /**
   * To stop a stream that has stages of its own takes two more, which fewer than these do not
   * repay.
   */
  private static final int FEWEST_STAGES_TO_SEARCH = 2;

  /** See the workloads of the group AcrossClasses. */
  private static final int FEWEST_STAGES_TO_MERGE = 2;

  private Gain() {}

  static void require(StreamChain chain) {
    Pipeline pipeline = chain.pipeline();
    boolean onlyCopies =
        chain.terminal() instanceof ToListTerminal || chain.terminal() instanceof ToArrayTerminal;
    if (pipeline.source() instanceof ForeignSource
        && pipeline.operations().isEmpty()
        && onlyCopies) {
      throw Refusal.unknownSource();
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

  /** Leaves a stream made elsewhere as written where only one without stages would gain. */
  static StreamChain wherePaying(StreamChain chain) {
    Pipeline pipeline = chain.pipeline();
    int stages = pipeline.operations().size();
    boolean needsBare =
        chain.shortCircuits()
            ? stages < FEWEST_STAGES_TO_SEARCH
            : stages == 0 && chain.terminal() instanceof ForEachTerminal;
    return needsBare && pipeline.source() instanceof ForeignSource foreign
        ? chain.with(new Pipeline(foreign.onlyIfBare(), pipeline.operations(), pipeline.heldIn()))
        : chain;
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
