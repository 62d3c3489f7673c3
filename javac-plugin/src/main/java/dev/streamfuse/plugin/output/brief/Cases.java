package dev.streamfuse.plugin.output.brief;

import dev.streamfuse.core.javac.CaseTest;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The run-time cases that a short view shows, and those that it leaves out. */
final class Cases {
  private final Set<String> shown = new LinkedHashSet<>();
  private final Set<String> others = new LinkedHashSet<>();

  void add(CaseTest.Cases cases) {
    if (!cases.shown().isEmpty()) {
      shown.add(cases.shown());
      others.addAll(cases.others());
    }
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
