package dev.streamfuse.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Columns of plain text, each as wide as its longest cell. */
final class Table {
  /** Where a cell stands in its column. */
  enum Align {
    LEFT,
    RIGHT
  }

  private final List<Align> columns;
  private final List<List<String>> rows = new ArrayList<>();

  Table(Align... columns) {
    this.columns = List.of(columns);
  }

  /** A control character in a report must not reach the terminal. */
  static String printable(Object cell) {
    return cell.toString().replaceAll("\\p{Cntrl}", "?");
  }

  Table row(Object... cells) {
    rows.add(Stream.of(cells).map(Table::printable).toList());
    return this;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(width(column) - cell.length());
        line.append(columns.get(column) == Align.LEFT ? cell + padding : padding + cell);
        line.append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }
}
