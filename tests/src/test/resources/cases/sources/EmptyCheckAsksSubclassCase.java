// holds: safer safe
// The inner stream of a flatMap that is handed on asks neither a TreeMap subclass for its size nor a range for comparisons.

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

public class EmptyCheckAsksSubclassCase {
  /** Its size is the number of things, not of kinds. */
  static class Stock extends TreeMap<String, Integer> {
    @Override
    public int size() {
      int things = 0;
      for (int amount : values()) {
        things += amount;
      }
      return things;
    }
  }

  static Stream<String> kinds(Stream<Stock> stocks) {
    return stocks.flatMap(stock -> stock.keySet().stream());
  }

  static Stream<Integer> flat(Stream<Set<Integer>> sets) {
    return sets.flatMap(Set::stream);
  }

  public static void main(String[] args) {
    Stock stock = new Stock();
    stock.put("bolt", 0);
    Trace.run("sold out", () -> kinds(Stream.of(stock)).toList());
    TreeSet<Integer> tree = new TreeSet<>((a, b) -> Trace.see("compare", a) - b);
    tree.addAll(List.of(1, 2, 3));
    Set<Integer> range = tree.subSet(2, 3);
    Trace.run("range", () -> flat(Stream.of(range)).toList());
  }
}
