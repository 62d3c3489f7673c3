// holds: safer safe
// A used or null stream fails at its first stage, before a later stage checks its argument.

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

public class UsedStreamFailsFirstCase {
  static Stream<Integer> mapped(Stream<Integer> in, Function<Integer, Integer> f) {
    return in.filter(n -> n > 0).map(f);
  }

  static List<Integer> page(Stream<Integer> in, int size) {
    return in.filter(n -> n > 0).limit(size).toList();
  }

  static Stream<Integer> used() {
    Stream<Integer> once = Stream.of(1);
    once.close();
    return once;
  }

  public static void main(String[] args) {
    Trace.run("handed on", () -> mapped(used(), null));
    Trace.run("used", () -> page(used(), -1));
    Trace.run("null", () -> page(null, -1));
  }
}
