package dev.streamfuse.maven;

import java.util.Locale;

/** The javac plugin's settings, which checks their values, and one of our own. */
enum Setting {
  OPTIMIZE,
  STRATEGY,
  SCOPE,
  SKIP,
  PURE,
  UNFUSED,
  LOG,
  REPORT,
  DUMP,
  /** Whether test code is fused too. */
  TESTS;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String property() {
    return "streamfuse." + key();
  }

  String variable() {
    return "STREAMFUSE_" + name();
  }
}
