package dev.streamfuse.tests.random;

import java.util.Locale;

/** What the pipelines for a strategy may do, given what that strategy promises. */
enum Mode {
  SAFER,
  SAFE,
  AGGRESSIVE,
  FOOLISH;

  String setting() {
    return "strategy=" + name().toLowerCase(Locale.ROOT) + " log=quiet";
  }

  /** Whether effects and exceptions must stay as they are, or only values. */
  boolean keepsEffects() {
    return this == SAFER || this == SAFE;
  }

  boolean allowsBrokenContracts() {
    return this == SAFER;
  }
}
