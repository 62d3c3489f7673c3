package dev.streamfuse.report.view;

import dev.streamfuse.report.records.Entry;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How many pipelines of a group have each status. It is public for the page's template. */
public record Tally(String name, int fused, int partial, int kept) {
  static Tally of(String name, List<Pipeline> pipelines) {
    return new Tally(
        name,
        count(pipelines, Status.FUSED),
        count(pipelines, Status.PARTIAL),
        count(pipelines, Status.KEPT));
  }

  /** The largest group first. A pipeline without a key is left out. */
  static List<Tally> by(Function<Entry, @Nullable String> key, List<Pipeline> pipelines) {
    Map<String, List<Pipeline>> groups = new TreeMap<>();
    for (Pipeline pipeline : pipelines) {
      String name = key.apply(pipeline.entry());
      if (name != null) {
        groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(pipeline);
      }
    }
    return groups.entrySet().stream()
        .map(group -> of(group.getKey(), group.getValue()))
        .sorted(Comparator.comparingInt(Tally::total).reversed())
        .toList();
  }

  private static int count(List<Pipeline> pipelines, Status status) {
    return (int) pipelines.stream().filter(one -> one.entry().status() == status).count();
  }

  public int total() {
    return fused + partial + kept;
  }

  /** Rounded down, so that 100 means all. */
  public int percentFused() {
    return total() == 0 ? 0 : (int) (100L * fused / total());
  }
}
