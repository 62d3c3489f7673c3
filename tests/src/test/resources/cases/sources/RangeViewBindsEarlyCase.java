// holds: safer safe
// The stream of a range view binds when it is made, also if a later sorted() leaves it to the library.

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

public class RangeViewBindsEarlyCase {
  public static void main(String[] args) {
    Trace.run("held", () -> {
      TreeSet<Integer> all = new TreeSet<>(List.of(7));
      Set<Integer> small = all.headSet(5);
      Stream<Integer> before = small.stream();
      all.add(1);
      return before.sorted().toList();
    });
  }
}
