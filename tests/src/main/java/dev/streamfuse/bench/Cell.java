package dev.streamfuse.bench;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All measurements of one workload in one setting.
 *
 * @param status what the plugin's report says of the workload's pipelines
 */
record Cell(
    String group,
    String workload,
    String status,
    boolean showsAllocation,
    int jdk,
    String profile,
    int size,
    List<Fork> forks) {
  /** The time and allocation of one call. */
  record Cost(double nanos, double bytes) {}

  /**
   * The versions, each from a JVM of its own, started one after the other.
   *
   * @param baseline the stream as another build of the plugin compiles it, if one is compared
   */
  record Fork(Cost stream, Cost loop, Cost fused, @Nullable Cost baseline) {
    double overBaseline() {
      return fused.nanos() / requireNonNull(baseline).nanos();
    }

    double overLoop() {
      return fused.nanos() / loop.nanos();
    }

    double overStream() {
      return fused.nanos() / stream.nanos();
    }

    double streamOverLoop() {
      return stream.nanos() / loop.nanos();
    }
  }

  String name() {
    return group + "." + workload;
  }

  double meanBytes(Function<Fork, Cost> version) {
    return forks.stream().map(version).mapToDouble(Cost::bytes).average().orElseThrow();
  }

  /** The cells by a key, in the order in which the keys first appear. */
  static <K> Map<K, List<Cell>> by(List<Cell> cells, Function<Cell, K> key) {
    return cells.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
