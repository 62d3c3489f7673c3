package dev.streamfuse.report.records;

import java.util.Locale;

/** How much of a pipeline runs in generated code. */
public enum Status {
  FUSED,
  PARTIAL,
  KEPT;

  /** As reports spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
