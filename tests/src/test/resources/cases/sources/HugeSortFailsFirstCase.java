// holds: safer safe
// A sort refuses a known size that is too large for an array before any element, also under a short circuit.

import java.util.stream.IntStream;
import java.util.stream.Stream;

public class HugeSortFailsFirstCase {
  static class Counter {
    Stream<Integer> all() {
      return IntStream.range(0, Integer.MAX_VALUE).boxed();
    }
  }

  static int read(int index) {
    if (index == 2) {
      throw new IllegalStateException("no more");
    }
    return index;
  }

  public static void main(String[] args) {
    Trace.run("sort", () -> new Counter().all().map(n -> read(n)).sorted().findFirst());
  }
}
