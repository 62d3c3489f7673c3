// holds: safer safe
// jdk: 25
// On JDK 25, collect straight after gather pulls what comes before it, and so runs a flatMap ahead.

import java.util.stream.Collectors;
import java.util.stream.Gatherer;
import java.util.stream.Stream;

public class GatherCollectsItselfCase {
  static class Maker {
    Stream<Integer> untilLarge() {
      return Stream.of(1)
          .flatMap(n -> Stream.of(n, n + 10, n + 20).peek(made -> Trace.see("made", made)))
          .gather(Gatherer.<Integer, Integer>ofSequential((state, n, next) -> next.push(n) && n < 10));
    }
  }

  public static void main(String[] args) {
    Trace.run("collect", () -> new Maker().untilLarge().collect(Collectors.toList()));
  }
}
