// holds: safer safe
// An inner stream is closed after its sorted elements have gone downstream, not when the sort has drained it.

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class InnerClosedAfterSortCase {
  static class Rows extends ArrayList<Integer> {
    Rows() {
      super(List.of(2, 1));
    }

    @Override
    public Stream<Integer> stream() {
      return super.stream().onClose(() -> Trace.see("close", 0));
    }
  }

  public static void main(String[] args) {
    List<List<Integer>> tables = List.of(new Rows());
    Trace.run("sorted", () ->
        tables.stream().flatMap(rows -> rows.stream().sorted((a, b) -> a - b)).map(n -> Trace.see("use", n)).toList());
  }
}
