package dev.streamfuse.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The three versions of one workload, measured one after the other.
 *
 * @param group the name of the workload's class
 */
record Cell(
    String group,
    String workload,
    int jdk,
    String profile,
    int size,
    Cost stream,
    Cost loop,
    Cost fused) {
  /** The time and allocation of one call. */
  record Cost(double nanos, double bytes) {}

  double overLoop() {
    return fused.nanos() / loop.nanos();
  }

  double overStream() {
    return fused.nanos() / stream.nanos();
  }

  double streamOverLoop() {
    return stream.nanos() / loop.nanos();
  }

  String toLine() {
    return String.format(
        Locale.ROOT,
        "%s,%s,%d,%s,%d,%.2f,%.0f,%.2f,%.0f,%.2f,%.0f",
        group,
        workload,
        jdk,
        profile,
        size,
        stream.nanos(),
        stream.bytes(),
        loop.nanos(),
        loop.bytes(),
        fused.nanos(),
        fused.bytes());
  }

  static Cell parse(String line) {
    String[] fields = line.split(",", -1);
    return new Cell(
        fields[0],
        fields[1],
        Integer.parseInt(fields[2]),
        fields[3],
        Integer.parseInt(fields[4]),
        cost(fields, 5),
        cost(fields, 7),
        cost(fields, 9));
  }

  private static Cost cost(String[] fields, int first) {
    return new Cost(Double.parseDouble(fields[first]), Double.parseDouble(fields[first + 1]));
  }

  static double geometricMean(List<Cell> cells, ToDoubleFunction<Cell> ratio) {
    return Math.exp(cells.stream().mapToDouble(ratio).map(Math::log).average().orElse(Double.NaN));
  }

  /** The cells by a key, in the order in which the keys first appear. */
  static <K> Map<K, List<Cell>> by(List<Cell> cells, Function<Cell, K> key) {
    return cells.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
