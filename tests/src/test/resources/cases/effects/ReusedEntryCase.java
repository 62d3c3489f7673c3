// holds: safer safe
// An iterator may hand out one entry again and again, so later stages must see its last state.

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;

public class ReusedEntryCase {
  static class Cursor extends AbstractList<Map.Entry<String, Integer>> {
    private final Map.Entry<String, Integer> row = new AbstractMap.SimpleEntry<>("row", 0);

    @Override
    public Map.Entry<String, Integer> get(int index) {
      row.setValue(index);
      return row;
    }

    @Override
    public int size() {
      return 3;
    }
  }

  public static void main(String[] args) {
    List<Map.Entry<String, Integer>> rows = new Cursor();
    Trace.run(
        "values",
        () -> rows.stream().filter(row -> true).toList().stream().map(Map.Entry::getValue).toList());
    Trace.run(
        "texts", () -> rows.stream().filter(row -> true).toList().stream().map(row -> "" + row).toList());
  }
}
