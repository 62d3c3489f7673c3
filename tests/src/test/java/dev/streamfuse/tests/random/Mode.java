package dev.streamfuse.tests.random;

import java.util.Locale;

/** What the pipelines for a strategy may do, given what that strategy promises. */
public enum Mode {
  SAFER,
  SAFE,
  AGGRESSIVE,
  FOOLISH;

  public String strategy() {
    return "strategy=" + name().toLowerCase(Locale.ROOT);
  }

  public String setting() {
    return strategy() + " log=quiet";
  }

  /** Whether effects and exceptions must stay as they are, or only values. */
  public boolean keepsEffects() {
    return this == SAFER || this == SAFE;
  }

  boolean allowsBrokenContracts() {
    return this == SAFER;
  }
}
