// holds: safer safe
// A bound ArrayList notices any counted change, also one that leaves it empty.

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class EmptyListClearedCase {
  public static void main(String[] args) {
    Trace.run("reused", () -> {
      List<Integer> first = new ArrayList<>(List.of(1));
      List<Integer> second = new ArrayList<>();
      Stream.concat(first.stream(), second.stream()).forEach(n -> second.clear());
      return second;
    });
  }
}
