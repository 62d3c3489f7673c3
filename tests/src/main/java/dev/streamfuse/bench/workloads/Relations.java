package dev.streamfuse.bench.workloads;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hash join that the queries of {@link Joins} share. */
final class Relations {
  private Relations() {}

  record Pair<L, R>(L left, R right) {}

  /** Indexes the right side at once, and probes it as the left side is consumed. */
  static <L, R, K> Stream<Pair<L, R>> join(
      Stream<L> left, Function<L, K> leftKey, Stream<R> right, Function<R, K> rightKey) {
    Map<K, List<R>> index = right.collect(Collectors.groupingBy(rightKey));
    return left.flatMap(
        row ->
            index.getOrDefault(leftKey.apply(row), List.of()).stream()
                .map(match -> new Pair<>(row, match)));
  }
}
