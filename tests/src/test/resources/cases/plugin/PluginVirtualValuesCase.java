// holds: safer safe
// fused: all
// Boxes, tuples and Optionals that stay virtual keep one identity, wherever they are built.

import static java.util.Map.entry;

import java.util.AbstractMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class PluginVirtualValuesCase {
  record Pair<A, B>(A first, B second) {}

  static Optional<Integer> boxHeldInAVariable(int number) {
    Stream<Integer> held = Stream.of(number);
    Trace.see("between", 0);
    return held.min(Comparator.comparingInt(n -> n));
  }

  public static void main(String[] args) {
    Trace.run(
        "box made in one statement, used in two branches of another",
        () -> boxHeldInAVariable(1000));
    Trace.run(
        "component built before its tuple is needed in a loop",
        () ->
            IntStream.of(1000)
                .mapToObj(n -> entry(n, "v"))
                .peek(e -> Trace.see("key", e.getKey()))
                .collect(
                    Collectors.teeing(
                        Collectors.filtering(e -> true, Collectors.toList()),
                        Collectors.filtering(e -> true, Collectors.toList()),
                        (a, b) -> a.get(0) == b.get(0) && a.get(0).getKey() == b.get(0).getKey())));
    Trace.run(
        "one box for every inner element",
        () ->
            IntStream.of(1000)
                .boxed()
                .flatMap(n -> Stream.of(1, 2).map(m -> n))
                .reduce((a, b) -> a == b ? 1 : 0));
    Trace.run(
        "an entry that escaped may have changed",
        () ->
            Stream.of("a")
                .map(s -> new AbstractMap.SimpleEntry<>(s, 1))
                .peek(e -> e.setValue(2))
                .mapToInt(e -> e.getValue())
                .sum());
    Trace.run(
        "an entry changed and read in one lambda",
        () ->
            Stream.of("a")
                .map(s -> new AbstractMap.SimpleEntry<>(s, 1))
                .mapToInt(e -> e.getValue() + e.setValue(5) + e.getValue())
                .sum());
    Trace.run(
        "nested tuples",
        () ->
            IntStream.range(0, 3)
                .mapToObj(i -> new Pair<>(entry(i, i * 0.5), "p" + i))
                .filter(p -> p.first().getKey() > 0)
                .map(p -> p.second() + p.first().getValue().doubleValue() + p.first())
                .toList());
    Trace.run(
        "boxes compared by identity",
        () ->
            IntStream.of(1000)
                .boxed()
                .map(n -> Map.entry(n, n))
                .allMatch(e -> e.getKey() == e.getValue()));
    Trace.run(
        "a box that a filter has seen is the result",
        () -> {
          Object[] seen = new Object[1];
          Integer result =
              Optional.of("a")
                  .map(s -> s.length() * 1000)
                  .filter(n -> (seen[0] = n) != null)
                  .orElse(0);
          return result == seen[0];
        });
    Trace.run(
        "a box as an overloaded argument",
        () -> {
          List<Integer> list = new java.util.ArrayList<>(List.of(5, 0));
          IntStream.of(0).boxed().forEach(n -> list.remove(n));
          return list;
        });
    Trace.run(
        "narrow boxes",
        () ->
            Stream.of("ab")
                .map(s -> s.charAt(0))
                .<Object>map(c -> c)
                .map(c -> (Byte) (byte) 1)
                .toList());
    Trace.run(
        "constant narrowed into a box",
        () -> Stream.of(1).<Character>map(n -> 65).map(c -> c + "" + (c + 1)).toList());
  }
}
