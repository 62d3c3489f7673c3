import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.*;

/** A call of each method that docs/api.md lists as fused. */
class ApiSamples {
  static Object run() {
    List<Object> out = new ArrayList<>();
    objects(out);
    ints(out);
    longs(out);
    doubles(out);
    optionals(out);
    collectors(out);
    return out.toArray();
  }

  static void objects(List<Object> out) {
    out.add(Stream.empty().toList());
    out.add(Stream.of(1).toList());
    out.add(Stream.ofNullable(1).toList());
    out.add(Stream.iterate(1, n -> n + 1).limit(3).toList());
    out.add(Stream.iterate(1, n -> n < 4, n -> n + 1).toList());
    out.add(Stream.generate(() -> 1).limit(2).toList());
    out.add(Stream.concat(Stream.of("bb", "a", "cc"), Stream.of("d")).toList());
    out.add(StreamSupport.stream(List.of(1).spliterator(), false).toList());
    out.add(Stream.of("bb", "a", "cc").filter(w -> w.length() > 1).map(w -> w + "!").toList());
    out.add(Stream.of("bb", "a", "cc").flatMap(w -> Stream.of(w, w)).distinct().toArray());
    out.add(Stream.of("bb", "a", "cc").mapMulti((w, sink) -> sink.accept(w)).count());
    out.add(Stream.of("bb", "a", "cc").sorted().peek(out::add).skip(1).toArray(String[]::new));
    out.add(Stream.of("bb", "a", "cc").sorted(Comparator.reverseOrder()).findAny());
    out.add(
        Stream.of("bb", "a", "cc")
            .takeWhile(w -> !w.isEmpty())
            .dropWhile(String::isEmpty)
            .findFirst());
    out.add(Stream.of("bb", "a", "cc").sequential().unordered().reduce("", String::concat));
    out.add(Stream.of("bb", "a", "cc").reduce(String::concat));
    out.add(Stream.of("bb", "a", "cc").reduce(0, (n, w) -> n + w.length(), Integer::sum));
    out.add(
        Stream.of("bb", "a", "cc")
            .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
    out.add(Stream.of("bb", "a", "cc").min(String::compareTo));
    out.add(Stream.of("bb", "a", "cc").max(String::compareTo));
    out.add(Stream.of("bb", "a", "cc").anyMatch(String::isEmpty));
    out.add(Stream.of("bb", "a", "cc").allMatch(String::isEmpty));
    out.add(Stream.of("bb", "a", "cc").noneMatch(String::isEmpty));
    out.add(Stream.of("bb", "a", "cc").mapToInt(String::length).sum());
    out.add(Stream.of("bb", "a", "cc").flatMapToInt(w -> IntStream.of(1, 2)).sum());
    out.add(Stream.of("bb", "a", "cc").mapMultiToInt((w, sink) -> sink.accept(1)).sum());
    out.add(Stream.of("bb", "a", "cc").mapToLong(String::length).sum());
    out.add(Stream.of("bb", "a", "cc").flatMapToLong(w -> LongStream.of(1, 2)).sum());
    out.add(Stream.of("bb", "a", "cc").mapMultiToLong((w, sink) -> sink.accept(1)).sum());
    out.add(Stream.of("bb", "a", "cc").mapToDouble(String::length).sum());
    out.add(Stream.of("bb", "a", "cc").flatMapToDouble(w -> DoubleStream.of(1, 2)).sum());
    out.add(Stream.of("bb", "a", "cc").mapMultiToDouble((w, sink) -> sink.accept(1)).sum());
    Stream.of("bb", "a", "cc").forEach(out::add);
    Stream.of("bb", "a", "cc").forEachOrdered(out::add);
  }

  static void ints(List<Object> out) {
    out.add(IntStream.empty().sum());
    out.add(IntStream.of(1).sum());
    out.add(IntStream.iterate(1, n -> n + 1).limit(3).sum());
    out.add(IntStream.iterate(1, n -> n < 4, n -> n + 1).sum());
    out.add(IntStream.generate(() -> 1).limit(2).sum());
    out.add(IntStream.concat(IntStream.of(3, 1, 2), IntStream.of(1)).sum());
    out.add(StreamSupport.intStream(Arrays.spliterator(new int[] {1, 2}), false).sum());
    out.add(IntStream.range(0, 3).sum());
    out.add(IntStream.rangeClosed(0, 3).sum());
    out.add(IntStream.of(3, 1, 2).filter(n -> n > 1).sum());
    out.add(IntStream.of(3, 1, 2).map(n -> n + 1).sum());
    out.add(IntStream.of(3, 1, 2).flatMap(n -> IntStream.of(n, n)).sum());
    out.add(IntStream.of(3, 1, 2).mapMulti((n, sink) -> sink.accept(n)).sum());
    out.add(IntStream.of(3, 1, 2).distinct().sorted().peek(out::add).sum());
    out.add(IntStream.of(3, 1, 2).skip(1).takeWhile(n -> n < 3).dropWhile(n -> n < 2).sum());
    out.add(IntStream.of(3, 1, 2).sequential().unordered().sum());
    out.add(IntStream.of(3, 1, 2).mapToLong(n -> (long) n).sum());
    out.add(IntStream.of(3, 1, 2).mapToDouble(n -> (double) n).sum());
    out.add(IntStream.of(3, 1, 2).asLongStream().sum());
    out.add(IntStream.of(3, 1, 2).asDoubleStream().sum());
    out.add(IntStream.of(3, 1, 2).toArray());
    out.add(IntStream.of(3, 1, 2).reduce(0, (a, b) -> a + b));
    out.add(IntStream.of(3, 1, 2).reduce((a, b) -> a + b));
    out.add(IntStream.of(3, 1, 2).min());
    out.add(IntStream.of(3, 1, 2).max());
    out.add(IntStream.of(3, 1, 2).count());
    out.add(IntStream.of(3, 1, 2).average());
    out.add(IntStream.of(3, 1, 2).summaryStatistics());
    out.add(IntStream.of(3, 1, 2).anyMatch(n -> n > 2));
    out.add(IntStream.of(3, 1, 2).allMatch(n -> n > 2));
    out.add(IntStream.of(3, 1, 2).noneMatch(n -> n > 2));
    out.add(IntStream.of(3, 1, 2).findFirst());
    out.add(IntStream.of(3, 1, 2).findAny());
    out.add(
        IntStream.of(3, 1, 2)
            .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
    out.add(IntStream.of(3, 1, 2).boxed().toList());
    out.add(IntStream.of(3, 1, 2).mapToObj(n -> "" + n).toList());
    out.add(IntStream.of(3, 1, 2).max().getAsInt());
    out.add(IntStream.of(3, 1, 2).max().isPresent());
    out.add(IntStream.of(3, 1, 2).max().isEmpty());
    out.add(IntStream.of(3, 1, 2).max().orElseGet(() -> 0));
    out.add(IntStream.of(3, 1, 2).max().orElseThrow());
    out.add(IntStream.of(3, 1, 2).max().orElseThrow(IllegalStateException::new));
    out.add(OptionalInt.empty().orElse(0));
    out.add(OptionalInt.of(1).stream().sum());
    IntStream.of(3, 1, 2).forEach(out::add);
    IntStream.of(3, 1, 2).forEachOrdered(out::add);
    IntStream.of(3, 1, 2).max().ifPresent(out::add);
    IntStream.of(3, 1, 2).max().ifPresentOrElse(out::add, out::clear);
  }

  static void longs(List<Object> out) {
    out.add(LongStream.empty().sum());
    out.add(LongStream.of(1).sum());
    out.add(LongStream.iterate(1, n -> n + 1).limit(3).sum());
    out.add(LongStream.iterate(1, n -> n < 4, n -> n + 1).sum());
    out.add(LongStream.generate(() -> 1).limit(2).sum());
    out.add(LongStream.concat(LongStream.of(3, 1, 2), LongStream.of(1)).sum());
    out.add(StreamSupport.longStream(Arrays.spliterator(new long[] {1, 2}), false).sum());
    out.add(LongStream.range(0, 3).sum());
    out.add(LongStream.rangeClosed(0, 3).sum());
    out.add(LongStream.of(3, 1, 2).filter(n -> n > 1).sum());
    out.add(LongStream.of(3, 1, 2).map(n -> n + 1).sum());
    out.add(LongStream.of(3, 1, 2).flatMap(n -> LongStream.of(n, n)).sum());
    out.add(LongStream.of(3, 1, 2).mapMulti((n, sink) -> sink.accept(n)).sum());
    out.add(LongStream.of(3, 1, 2).distinct().sorted().peek(out::add).sum());
    out.add(LongStream.of(3, 1, 2).skip(1).takeWhile(n -> n < 3).dropWhile(n -> n < 2).sum());
    out.add(LongStream.of(3, 1, 2).sequential().unordered().sum());
    out.add(LongStream.of(3, 1, 2).mapToInt(n -> (int) n).sum());
    out.add(LongStream.of(3, 1, 2).mapToDouble(n -> (double) n).sum());
    out.add(LongStream.of(3, 1, 2).asDoubleStream().sum());
    out.add(LongStream.of(3, 1, 2).toArray());
    out.add(LongStream.of(3, 1, 2).reduce(0, (a, b) -> a + b));
    out.add(LongStream.of(3, 1, 2).reduce((a, b) -> a + b));
    out.add(LongStream.of(3, 1, 2).min());
    out.add(LongStream.of(3, 1, 2).max());
    out.add(LongStream.of(3, 1, 2).count());
    out.add(LongStream.of(3, 1, 2).average());
    out.add(LongStream.of(3, 1, 2).summaryStatistics());
    out.add(LongStream.of(3, 1, 2).anyMatch(n -> n > 2));
    out.add(LongStream.of(3, 1, 2).allMatch(n -> n > 2));
    out.add(LongStream.of(3, 1, 2).noneMatch(n -> n > 2));
    out.add(LongStream.of(3, 1, 2).findFirst());
    out.add(LongStream.of(3, 1, 2).findAny());
    out.add(
        LongStream.of(3, 1, 2)
            .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
    out.add(LongStream.of(3, 1, 2).boxed().toList());
    out.add(LongStream.of(3, 1, 2).mapToObj(n -> "" + n).toList());
    out.add(LongStream.of(3, 1, 2).max().getAsLong());
    out.add(LongStream.of(3, 1, 2).max().isPresent());
    out.add(LongStream.of(3, 1, 2).max().isEmpty());
    out.add(LongStream.of(3, 1, 2).max().orElseGet(() -> 0));
    out.add(LongStream.of(3, 1, 2).max().orElseThrow());
    out.add(LongStream.of(3, 1, 2).max().orElseThrow(IllegalStateException::new));
    out.add(OptionalLong.empty().orElse(0));
    out.add(OptionalLong.of(1).stream().sum());
    LongStream.of(3, 1, 2).forEach(out::add);
    LongStream.of(3, 1, 2).forEachOrdered(out::add);
    LongStream.of(3, 1, 2).max().ifPresent(out::add);
    LongStream.of(3, 1, 2).max().ifPresentOrElse(out::add, out::clear);
  }

  static void doubles(List<Object> out) {
    out.add(DoubleStream.empty().sum());
    out.add(DoubleStream.of(1).sum());
    out.add(DoubleStream.iterate(1, n -> n + 1).limit(3).sum());
    out.add(DoubleStream.iterate(1, n -> n < 4, n -> n + 1).sum());
    out.add(DoubleStream.generate(() -> 1).limit(2).sum());
    out.add(DoubleStream.concat(DoubleStream.of(3, 1, 2), DoubleStream.of(1)).sum());
    out.add(StreamSupport.doubleStream(Arrays.spliterator(new double[] {1, 2}), false).sum());
    out.add(DoubleStream.of(3, 1, 2).filter(n -> n > 1).sum());
    out.add(DoubleStream.of(3, 1, 2).map(n -> n + 1).sum());
    out.add(DoubleStream.of(3, 1, 2).flatMap(n -> DoubleStream.of(n, n)).sum());
    out.add(DoubleStream.of(3, 1, 2).mapMulti((n, sink) -> sink.accept(n)).sum());
    out.add(DoubleStream.of(3, 1, 2).distinct().sorted().peek(out::add).sum());
    out.add(DoubleStream.of(3, 1, 2).skip(1).takeWhile(n -> n < 3).dropWhile(n -> n < 2).sum());
    out.add(DoubleStream.of(3, 1, 2).sequential().unordered().sum());
    out.add(DoubleStream.of(3, 1, 2).mapToInt(n -> (int) n).sum());
    out.add(DoubleStream.of(3, 1, 2).mapToLong(n -> (long) n).sum());
    out.add(DoubleStream.of(3, 1, 2).toArray());
    out.add(DoubleStream.of(3, 1, 2).reduce(0, (a, b) -> a + b));
    out.add(DoubleStream.of(3, 1, 2).reduce((a, b) -> a + b));
    out.add(DoubleStream.of(3, 1, 2).min());
    out.add(DoubleStream.of(3, 1, 2).max());
    out.add(DoubleStream.of(3, 1, 2).count());
    out.add(DoubleStream.of(3, 1, 2).average());
    out.add(DoubleStream.of(3, 1, 2).summaryStatistics());
    out.add(DoubleStream.of(3, 1, 2).anyMatch(n -> n > 2));
    out.add(DoubleStream.of(3, 1, 2).allMatch(n -> n > 2));
    out.add(DoubleStream.of(3, 1, 2).noneMatch(n -> n > 2));
    out.add(DoubleStream.of(3, 1, 2).findFirst());
    out.add(DoubleStream.of(3, 1, 2).findAny());
    out.add(
        DoubleStream.of(3, 1, 2)
            .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
    out.add(DoubleStream.of(3, 1, 2).boxed().toList());
    out.add(DoubleStream.of(3, 1, 2).mapToObj(n -> "" + n).toList());
    out.add(DoubleStream.of(3, 1, 2).max().getAsDouble());
    out.add(DoubleStream.of(3, 1, 2).max().isPresent());
    out.add(DoubleStream.of(3, 1, 2).max().isEmpty());
    out.add(DoubleStream.of(3, 1, 2).max().orElseGet(() -> 0));
    out.add(DoubleStream.of(3, 1, 2).max().orElseThrow());
    out.add(DoubleStream.of(3, 1, 2).max().orElseThrow(IllegalStateException::new));
    out.add(OptionalDouble.empty().orElse(0));
    out.add(OptionalDouble.of(1).stream().sum());
    DoubleStream.of(3, 1, 2).forEach(out::add);
    DoubleStream.of(3, 1, 2).forEachOrdered(out::add);
    DoubleStream.of(3, 1, 2).max().ifPresent(out::add);
    DoubleStream.of(3, 1, 2).max().ifPresentOrElse(out::add, out::clear);
  }

  static void optionals(List<Object> out) {
    out.add(Optional.of("a").filter(String::isEmpty).isPresent());
    out.add(Optional.of("a").map(String::length).get());
    out.add(Optional.of("a").flatMap(Optional::ofNullable).isEmpty());
    out.add(Optional.empty().or(() -> Optional.ofNullable(1)).orElse(2));
    out.add(Optional.of("a").orElseGet(() -> "b"));
    out.add(Optional.of("a").orElseThrow());
    out.add(Optional.of("a").orElseThrow(IllegalStateException::new));
    out.add(Optional.of("a").stream().count());
    Optional.of("a").ifPresent(out::add);
    Optional.of("a").ifPresentOrElse(out::add, out::clear);
  }

  static void collectors(List<Object> out) {
    out.add(Stream.of("bb", "a", "cc").collect(toList()));
    out.add(Stream.of("bb", "a", "cc").collect(toSet()));
    out.add(Stream.of("bb", "a", "cc").collect(toUnmodifiableList()));
    out.add(Stream.of("bb", "a", "cc").collect(toUnmodifiableSet()).size());
    out.add(Stream.of("bb", "a", "cc").collect(toCollection(TreeSet::new)));
    out.add(Stream.of("bb", "a", "cc").collect(joining()));
    out.add(Stream.of("bb", "a", "cc").collect(joining(",")));
    out.add(Stream.of("bb", "a", "cc").collect(joining(",", "<", ">")));
    out.add(Stream.of("bb", "a", "cc").collect(mapping(String::length, toList())));
    out.add(Stream.of("bb", "a", "cc").collect(flatMapping(w -> Stream.of(w, w), toList())));
    out.add(Stream.of("bb", "a", "cc").collect(filtering(String::isEmpty, toList())));
    out.add(Stream.of("bb", "a", "cc").collect(collectingAndThen(toList(), List::size)));
    out.add(Stream.of("bb", "a", "cc").collect(counting()));
    out.add(Stream.of("bb", "a", "cc").collect(minBy(String::compareTo)));
    out.add(Stream.of("bb", "a", "cc").collect(maxBy(String::compareTo)));
    out.add(Stream.of("bb", "a", "cc").collect(reducing(String::concat)));
    out.add(Stream.of("bb", "a", "cc").collect(reducing("", String::concat)));
    out.add(Stream.of("bb", "a", "cc").collect(reducing(0, String::length, Integer::sum)));
    out.add(Stream.of("bb", "a", "cc").collect(groupingBy(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(groupingBy(String::length, counting())));
    out.add(
        Stream.of("bb", "a", "cc").collect(groupingBy(String::length, TreeMap::new, counting())));
    out.add(Stream.of("bb", "a", "cc").collect(groupingByConcurrent(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(groupingByConcurrent(String::length, counting())));
    out.add(
        Stream.of("bb", "a", "cc")
            .collect(groupingByConcurrent(String::length, ConcurrentSkipListMap::new, counting())));
    out.add(Stream.of("bb", "a", "cc").collect(partitioningBy(String::isEmpty)));
    out.add(Stream.of("bb", "a", "cc").collect(partitioningBy(String::isEmpty, counting())));
    out.add(Stream.of("bb", "a", "cc").collect(toMap(w -> w, String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(toMap(String::length, w -> w, String::concat)));
    out.add(
        Stream.of("bb", "a", "cc")
            .collect(toMap(String::length, w -> w, String::concat, TreeMap::new)));
    out.add(Stream.of("bb", "a", "cc").collect(toConcurrentMap(w -> w, String::length)));
    out.add(
        Stream.of("bb", "a", "cc")
            .collect(toConcurrentMap(String::length, w -> w, String::concat)));
    out.add(
        Stream.of("bb", "a", "cc")
            .collect(
                toConcurrentMap(
                    String::length, w -> w, String::concat, ConcurrentSkipListMap::new)));
    out.add(Stream.of("bb", "a", "cc").collect(toUnmodifiableMap(w -> w, String::length)));
    out.add(
        Stream.of("bb", "a", "cc")
            .collect(toUnmodifiableMap(String::length, w -> w, String::concat)));
    out.add(
        Stream.of("bb", "a", "cc").collect(teeing(counting(), toList(), (n, all) -> n + "" + all)));
    out.add(Stream.of("bb", "a", "cc").collect(summingInt(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(summingLong(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(summingDouble(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(averagingInt(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(averagingLong(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(averagingDouble(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(summarizingInt(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(summarizingLong(String::length)));
    out.add(Stream.of("bb", "a", "cc").collect(summarizingDouble(String::length)));
  }
}
