// holds: safer safe
// fused: all
// A box is held as a primitive past its own iteration only if no code has seen which box it is.

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class PluginUnseenBoxesCase {
  static final int[] LARGE = {3000, 1000, 4000, 1000, 2000};
  static final List<Object> seen = new ArrayList<>();

  static boolean note(Object box) {
    return seen.add(box);
  }

  /** Where this very object was noted. */
  static List<Integer> places(Object box) {
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      if (seen.get(i) == box) {
        places.add(i);
      }
    }
    seen.clear();
    return places;
  }

  public static void main(String[] args) {
    Trace.run("max", () -> Arrays.stream(LARGE).boxed().max(Comparator.naturalOrder()));
    Trace.run("min", () -> Arrays.stream(LARGE).mapToObj(n -> n * 2L).min(Long::compareTo));
    Trace.run("a null to compare", () -> Stream.of(1L, null).min(Long::compareTo));
    Trace.run("doubles compared", () -> DoubleStream.of(-0.0, 0.0).boxed().max(Double::compareTo));
    Trace.run(
        "other values of a box",
        () ->
            DoubleStream.of(300.7, -1e30, Double.NaN)
                .boxed()
                .map(d -> d.byteValue() + " " + d.intValue() + " " + d.floatValue() + " " + d.doubleValue())
                .toList());
    Trace.run(
        "returns of one box or of several",
        () ->
            IntStream.of(1, 2)
                .<Short>mapToObj(n -> { if (n > 1) { return 7; } return (short) n; })
                .<Number>map(n -> { if (n > 1) { return n + 1L; } return n + 0.5f; })
                .map(n -> n.getClass() + " " + n)
                .toList());
    Trace.run("max of none", () -> IntStream.empty().boxed().max(Integer::compare));
    Trace.run("reduce", () -> Arrays.stream(LARGE).boxed().skip(1).reduce(Integer::sum).get());
    Trace.run(
        "reduce to another box",
        () -> Arrays.stream(LARGE).<Number>mapToObj(n -> n).reduce((a, b) -> 1L).get());
    Trace.run(
        "reduce to an argument",
        () -> places(Arrays.stream(LARGE).boxed().reduce((a, b) -> note(b) ? b : a).get()));
    Trace.run(
        "found after a filter saw it",
        () -> places(Arrays.stream(LARGE).boxed().filter(n -> note(n)).findFirst().get()));
    Trace.run(
        "found after a negated filter saw it",
        () ->
            places(
                Arrays.stream(LARGE)
                    .boxed()
                    .filter(Predicate.not(n -> !note(n)))
                    .findFirst()
                    .get()));
    Trace.run(
        "reduced after peek saw it",
        () -> places(IntStream.of(1000).boxed().peek(seen::add).reduce(Integer::sum).get()));
    Trace.run(
        "a comparator that sees boxes",
        () ->
            places(
                Arrays.stream(LARGE).boxed().max((a, b) -> note(a) && note(b) ? a - b : 0).get()));
    Trace.run(
        "a key extractor that sees boxes",
        () ->
            places(
                Arrays.stream(LARGE)
                    .boxed()
                    .min(Comparator.comparingInt(n -> note(n) ? n : 0))
                    .get()));
    Trace.run(
        "a method that returns its receiver",
        () ->
            places(
                Arrays.stream(LARGE)
                    .boxed()
                    .takeWhile(n -> note(n.resolveConstantDesc(null)))
                    .max(Integer::compare)
                    .get()));
    Trace.run(
        "sorted after a filter saw it",
        () ->
            places(Arrays.stream(LARGE).boxed().dropWhile(n -> !note(n)).sorted().toList().get(3)));
    Trace.run("sorted", () -> Arrays.stream(LARGE).boxed().filter(n -> n > 0).sorted().toList());
    Trace.run("sorted to an array", () -> Arrays.stream(LARGE).boxed().sorted().toArray());
    Trace.run(
        "sorted and cut",
        () ->
            Arrays.stream(LARGE).mapToObj(n -> -1L * n).sorted().limit(2).collect(Collectors.toList()));
    Trace.run(
        "sorted doubles keep the order of their NaNs",
        () ->
            DoubleStream.of(Double.longBitsToDouble(0x7ff8000000000001L), 1, Double.NaN, -0.0, 0)
                .boxed()
                .sorted()
                .map(Double::doubleToRawLongBits)
                .toList());
    Trace.run(
        "new and given boxes in one stream",
        () -> {
          Integer given = 9000;
          return Stream.concat(Arrays.stream(LARGE).boxed(), Stream.of(given))
                  .max(Integer::compare)
                  .get()
              == given;
        });
    Trace.run(
        "the best entry",
        () ->
            IntStream.range(0, LARGE.length)
                .mapToObj(i -> Map.entry(i, LARGE[i]))
                .min(Map.Entry.comparingByValue()));
    Trace.run(
        "entries by key, reversed",
        () ->
            Map.of(1, "a", 2, "b").entrySet().stream()
                .max(Map.Entry.comparingByKey(Comparator.reverseOrder())));
    Trace.run(
        "entries by a null comparator",
        () -> Stream.of(Map.entry(1, 2)).max(Map.Entry.comparingByValue(null)));
  }
}
