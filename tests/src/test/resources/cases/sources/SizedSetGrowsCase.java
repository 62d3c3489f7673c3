// holds: safer safe
// A sized stream that fills an array fails at the first element too many, when a callback adds to its set.

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class SizedSetGrowsCase {
  public static void main(String[] args) {
    Trace.run("closure", () -> {
      Set<Integer> seen = new TreeSet<>(List.of(1, 2));
      // Without the bound the rewritten loop would not end.
      return seen.stream().map(n -> Trace.see("visit", n) < 8 && seen.add(n + 2)).toList();
    });
  }
}
