// holds: safe
// fused: all
// Effects that no lambda of the pipeline shows. Each would be lost by a merge or an early stop.

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class PluginHiddenEffectsCase implements Function<Integer, Integer> {
  record Link(int weight, Link next) {}

  int calls;

  @Override
  public Integer apply(Integer number) {
    calls++;
    return number;
  }

  List<String> inheritedCombinator() {
    return Stream.of(1, 2).map(andThen(n -> -n)).toList().stream().map(n -> n + "/" + calls).toList();
  }

  @SuppressWarnings("serial")
  List<String> entryOfTheMapsOwn() {
    Map.Entry<String, Integer> counting =
        new AbstractMap.SimpleEntry<>("key", 0) {
          @Override
          public Integer getValue() {
            return ++calls;
          }
        };
    return Stream.of(counting, counting).map(Map.Entry::getValue).toList().stream()
        .map(value -> value + "/" + calls)
        .toList();
  }

  static long firstHalfChangesSecond() {
    List<Integer> second = new ArrayList<>(List.of(5));
    List<Integer> first =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            second.add(index);
            return index;
          }

          @Override
          public int size() {
            return 1;
          }
        };
    return Stream.concat(first.stream(), second.stream()).filter(n -> n > 0).count();
  }

  static boolean mappedInABranch(boolean follows) {
    Stream<Link> links = IntStream.range(0, 2).mapToObj(i -> new Link(1, i == 0 ? new Link(1, null) : null));
    if (follows) {
      links = links.map(link -> link.next());
    }
    return links.filter(link -> link.weight() > 0).count() > 0;
  }

  static boolean laterOptionalIsNull(Optional<String> first, Optional<String> second) {
    return Stream.of(0, 1).flatMap(i -> (i == 0 ? first : second).stream()).count() > 0;
  }

  public static void main(String[] args) {
    Trace.run("combinator", () -> new PluginHiddenEffectsCase().inheritedCombinator());
    Trace.run("entry", () -> new PluginHiddenEffectsCase().entryOfTheMapsOwn());
    Trace.run("concat", () -> firstHalfChangesSecond());
    Trace.run("branch", () -> mappedInABranch(true));
    Trace.run("optional", () -> laterOptionalIsNull(Optional.of("a"), null));
  }
}
