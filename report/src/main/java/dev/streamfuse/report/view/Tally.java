package dev.streamfuse.report.view;

import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.SourceSet;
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

  static List<Tally> byKind(List<Pipeline> pipelines) {
    return by(pipeline -> pipeline.entry().kind(), pipelines);
  }

  static List<Tally> byReason(List<Pipeline> pipelines) {
    return by(pipeline -> pipeline.entry().reason(), pipelines);
  }

  /** Empty if all sources are main ones. */
  static List<Tally> bySourceSet(List<Pipeline> pipelines) {
    List<Tally> sets = new ArrayList<>();
    for (SourceSet set : SourceSet.values()) {
      Tally tally =
          of(set.word(), pipelines.stream().filter(one -> one.file().set() == set).toList());
      if (set == SourceSet.MAIN && tally.total() == pipelines.size()) {
        break;
      } else if (tally.total() > 0) {
        sets.add(tally);
      }
    }
    return sets;
  }

  /** The largest group first. A pipeline without a key is left out. */
  private static List<Tally> by(
      Function<Pipeline, @Nullable String> key, List<Pipeline> pipelines) {
    Map<String, List<Pipeline>> groups = new TreeMap<>();
    for (Pipeline pipeline : pipelines) {
      String name = key.apply(pipeline);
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
