package dev.streamfuse.trial;

import java.util.Locale;

/** The two builds of a project. Their names are equally long, so their paths cost the same. */
enum Side {
  PLAIN,
  FUSED;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
