package dev.streamfuse.strategies;

import dev.streamfuse.Strategy;

/** What one strategy allows. */
public record Policy(Strategy strategy) {
  public boolean trustsContracts() {
    return strategy != Strategy.SAFER;
  }

  boolean ignoresEffects() {
    return strategy == Strategy.AGGRESSIVE || strategy == Strategy.FOOLISH;
  }

  boolean needsGain() {
    return strategy != Strategy.FOOLISH;
  }
}
