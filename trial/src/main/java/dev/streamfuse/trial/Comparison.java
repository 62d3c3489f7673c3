package dev.streamfuse.trial;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The runs of a command in both copies, paired by round. */
record Comparison(List<Run> plain, List<Run> fused) {
  /** A line for the user, and whether it speaks for the fused build. */
  record Finding(String text, boolean isGood) {}

  static Comparison measure(String command, int rounds, Copy plain, Copy fused, Path meter)
      throws IOException {
    // Not counted: it fills the caches, and may download or compile.
    Run.of(command, plain, 0, meter);
    Run.of(command, fused, 0, meter);
    List<Run> plainRuns = new ArrayList<>();
    List<Run> fusedRuns = new ArrayList<>();
    for (int round = 1; round <= rounds; round++) {
      // Neither always goes first, so a machine that drifts favours neither.
      for (Copy copy : round % 2 == 1 ? List.of(plain, fused) : List.of(fused, plain)) {
        (copy == plain ? plainRuns : fusedRuns).add(Run.of(command, copy, round, meter));
      }
    }
    return new Comparison(plainRuns, fusedRuns);
  }

  List<Finding> findings() throws IOException {
    String time = change(run -> run.time().toNanos() / 1e9).describe("%.2f s");
    return List.of(allocation(), new Finding("Time: " + time, true), exitStatus(), output());
  }

  private Finding allocation() {
    if (all().anyMatch(run -> run.uncounted() > 0)) {
      return new Finding(
          "Allocation: not measured, as a JVM was killed, is still running, or cannot count it",
          true);
    } else if (all().anyMatch(run -> run.counted() == 0)) {
      return new Finding("Allocation: not measured, as the command started no JVM", true);
    }
    int jvms = fused.get(0).counted();
    return new Finding(
        "Allocation: "
            + change(run -> run.bytes() / 1e6).describe("%.1f MB")
            + (jvms == 1 ? "" : ", in " + jvms + " JVMs"),
        true);
  }

  private Finding exitStatus() {
    if (all().map(Run::exitStatus).distinct().count() > 1) {
      return new Finding(
          "Exit status: differs, %s plain and %s fused".formatted(statuses(plain), statuses(fused)),
          false);
    }
    int status = plain.get(0).exitStatus();
    return status == 0
        ? new Finding("Exit status: the same, 0", true)
        : new Finding(
            "Exit status: the same, " + status + ", so these are the figures of a failing command",
            false);
  }

  private static String statuses(List<Run> runs) {
    return runs.stream()
        .map(run -> String.valueOf(run.exitStatus()))
        .distinct()
        .collect(joining(" or "));
  }

  private Finding output() throws IOException {
    Output first = plain.get(0).output();
    boolean identical = true;
    for (Run run : all().toList()) {
      identical &= first.firstDifference(run.output()).isEmpty();
    }
    if (identical) {
      return new Finding("Output: the same", true);
    }
    if (differenceButForTimes(first, plain).isPresent()) {
      return new Finding("Output: cannot be compared, as it varies among the plain runs", true);
    }
    return differenceButForTimes(first, fused)
        .map(
            lines ->
                new Finding(
                    "Output: differs, first at\n  plain: %s\n  fused: %s"
                        .formatted(lines.one(), lines.other()),
                    false))
        .orElse(new Finding("Output: the same, but for times and durations", true));
  }

  private static Optional<Output.Difference> differenceButForTimes(Output first, List<Run> runs)
      throws IOException {
    for (Run run : runs) {
      Optional<Output.Difference> difference = first.firstDifferenceButForTimes(run.output());
      if (difference.isPresent()) {
        return difference;
      }
    }
    return Optional.empty();
  }

  private Change change(Function<Run, Double> quantity) {
    return new Change(plain.stream().map(quantity).toList(), fused.stream().map(quantity).toList());
  }

  private Stream<Run> all() {
    return Stream.concat(plain.stream(), fused.stream());
  }
}
