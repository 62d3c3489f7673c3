package dev.streamfuse.report.records;

import java.util.Locale;

/** What a source file is for. */
public enum SourceSet {
  MAIN,
  TEST,
  GENERATED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
