package dev.streamfuse.plugin.output.brief;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The run-time cases that a short view shows, and those that it leaves out. */
final class Cases {
  private final Set<String> shown = new LinkedHashSet<>();
  private final Set<String> others = new LinkedHashSet<>();

  void add(String assumed, String... leftOut) {
    shown.add(assumed);
    others.addAll(List.of(leftOut));
  }

  /** Null if the code has only one case. */
  @Nullable String sentence() {
    return shown.isEmpty()
        ? null
        : "Shown for "
            + String.join(" and ", shown)
            + ". Other cases: "
            + String.join(", ", others)
            + ".";
  }
}
