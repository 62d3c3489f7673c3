package dev.streamfuse.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Runs varied pipelines, so that the JIT sees many classes at the library's call sites. */
final class Pollution {
  private static final int ROUNDS = 1500;

  private static long sink;

  private Pollution() {}

  /** Does nothing the second time, since a JVM keeps its profiles. */
  static void mixTypeProfiles() {
    if (sink != 0) {
      return;
    }
    List<Integer> numbers = IntStream.range(0, 12).boxed().toList();
    List<Collection<Integer>> sources =
        List.of(new ArrayList<>(numbers), numbers, new HashSet<>(numbers), Arrays.asList(1, 2, 3));
    int[] ints = {3, 1, 4, 1, 5, 9, 2, 6};
    for (int round = 0; round < ROUNDS; round++) {
      for (Collection<Integer> source : sources) {
        objects(source);
        eagerCalls(source);
      }
      primitives(ints);
      mapCalls(numbers);
    }
    if (sink == 0) {
      throw new IllegalStateException("nothing ran");
    }
  }

  private static void objects(Collection<Integer> source) {
    sink += source.stream().map(n -> n + 1).filter(n -> n > 2).collect(Collectors.toList()).size();
    sink += source.stream().filter(n -> n % 2 == 0).map(String::valueOf).toList().size();
    sink += source.stream().map(n -> n * 2L).reduce(0L, Long::sum);
    sink += source.stream().mapToInt(n -> n).filter(n -> n > 1).sum();
    sink += source.stream().mapToLong(n -> n).map(n -> n * 3).max().orElse(0);
    sink += source.stream().filter(n -> n > 1).findFirst().map(n -> n + 1).orElse(0);
    sink += source.stream().anyMatch(n -> n > 9) || source.stream().allMatch(n -> n < 0) ? 1 : 0;
    sink += source.stream().flatMap(n -> Stream.of(n, -n)).distinct().limit(5).count();
    sink +=
        source.stream().sorted(Comparator.comparing(n -> -n)).collect(Collectors.toSet()).size();
    sink += source.stream().sorted(Comparator.comparingInt(n -> n % 3)).skip(1).toArray().length;
    sink +=
        source.stream()
            .sorted((a, b) -> b - a)
            .map(n -> "n")
            .collect(Collectors.joining(","))
            .length();
    sink +=
        source.stream().collect(Collectors.groupingBy(n -> n % 3, Collectors.counting())).size();
    sink += source.stream().collect(Collectors.toMap(n -> n % 5, n -> n, Integer::sum)).size();
  }

  private static void eagerCalls(Collection<Integer> source) {
    source.forEach(n -> sink += n);
    source.forEach(n -> sink ^= 1);
    source.forEach(n -> sink++);
    List<Integer> copy = new ArrayList<>(source);
    copy.removeIf(n -> n == 1);
    copy.removeIf(n -> n > 9);
    copy.removeIf(n -> n % 2 == 0);
    sink += copy.size();
  }

  private static void mapCalls(List<Integer> numbers) {
    Map<Integer, Integer> map = new HashMap<>();
    for (Integer n : numbers) {
      map.put(n, n);
    }
    map.forEach((key, value) -> sink += key);
    map.forEach((key, value) -> sink += value);
    map.forEach((key, value) -> sink++);
    map.keySet().removeIf(key -> key == 1);
    map.values().removeIf(value -> value > 9);
    map.entrySet().removeIf(entry -> entry.getKey() == 2);
  }

  private static void primitives(int[] ints) {
    sink += Arrays.stream(ints).map(n -> n * n).filter(n -> n > 3).sum();
    sink += Arrays.stream(ints).filter(n -> n != 1).map(n -> n + 2).map(n -> -n).min().orElse(0);
    sink +=
        Arrays.stream(ints).flatMap(n -> IntStream.range(0, n).filter(m -> m > 1)).limit(9).count();
    sink +=
        Arrays.stream(ints)
            .asLongStream()
            .filter(n -> n > 2)
            .map(n -> n + 1)
            .reduce(1, (a, b) -> a ^ b);
    sink += IntStream.range(0, 8).mapToObj(n -> ints[n]).toList().size();
    sink += IntStream.range(0, 8).mapToLong(n -> ints[n]).filter(n -> n < 5).toArray().length;
    sink += LongStream.of(1, 2, 3).map(n -> n * 5).filter(n -> n > 5).sum();
    sink += (long) DoubleStream.of(1, 2, 3).map(n -> n / 2).sum();
    sink += (long) DoubleStream.of(1, 2, 3).filter(n -> n > 1).average().orElse(0);
    sink += DoubleStream.of(1, 2, 3).mapToLong(n -> (long) n).sum();
  }
}
