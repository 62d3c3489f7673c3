package dev.streamfuse.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Prints the tables of docs/performance.md from a file of results, and writes the chart. */
public final class Summary {
  private Summary() {}

  /** The arguments are the file of results and the SVG file to write. */
  public static void main(String[] args) throws IOException {
    List<Cell> cells = Files.readAllLines(Path.of(args[0])).stream().map(Cell::parse).toList();
    printGroups(cells);
    printWorkloads(cells);
    printLosses(cells);
    Files.writeString(Path.of(args[1]), Chart.of(cells));
  }

  private static void printGroups(List<Cell> cells) {
    Function<Cell, String> setting = cell -> "JDK " + cell.jdk() + ", " + cell.profile();
    Set<String> settings = Cell.by(cells, setting).keySet();
    header("Group", settings, List.of("All"));
    Cell.by(cells, Cell::group)
        .forEach(
            (group, all) -> {
              List<String> row = new ArrayList<>(List.of(group));
              Cell.by(all, setting).values().forEach(part -> row.add(both(part)));
              row.add(both(all));
              print(row);
            });
  }

  private static void printWorkloads(List<Cell> cells) {
    List<String> sizes =
        Cell.by(cells, Cell::size).keySet().stream()
            .map(size -> String.format(Locale.ROOT, "%,d", size))
            .toList();
    header(
        "Workload",
        sizes,
        List.of(
            "Over stream, mixed", "Over stream, clean", "Bytes at the middle size: loop, fused"));
    Cell.by(cells, cell -> cell.group() + "." + cell.workload())
        .forEach(
            (workload, all) -> {
              List<String> row = new ArrayList<>(List.of(workload));
              List<List<Cell>> bySize = List.copyOf(Cell.by(all, Cell::size).values());
              bySize.forEach(part -> row.add(number(Cell.geometricMean(part, Cell::overLoop))));
              Cell.by(all, Cell::profile)
                  .values()
                  .forEach(part -> row.add(number(Cell.geometricMean(part, Cell::overStream))));
              Cell sample = bySize.get(bySize.size() / 2).get(0);
              row.add(
                  String.format(
                      Locale.ROOT, "%,.0f; %,.0f", sample.loop().bytes(), sample.fused().bytes()));
              print(row);
            });
  }

  private static void printLosses(List<Cell> cells) {
    header(
        "More than 5 % slower than its stream",
        List.of("JDK", "Profile", "Size"), List.of("Over stream"));
    for (Cell cell : cells) {
      if (cell.overStream() > 1.05) {
        print(
            List.of(
                cell.group() + "." + cell.workload(),
                "" + cell.jdk(),
                cell.profile(),
                "" + cell.size(),
                number(cell.overStream())));
      }
    }
  }

  private static String both(List<Cell> cells) {
    return "**"
        + number(Cell.geometricMean(cells, Cell::overLoop))
        + "** ("
        + number(Cell.geometricMean(cells, Cell::streamOverLoop))
        + ")";
  }

  static String number(double ratio) {
    return ratio < 0.005 ? "<0.01" : String.format(Locale.ROOT, "%.2f", ratio);
  }

  private static void header(String first, Collection<String> middle, List<String> last) {
    List<String> titles = new ArrayList<>(List.of(first));
    titles.addAll(middle);
    titles.addAll(last);
    System.out.println();
    print(titles);
    System.out.println("|" + "---|".repeat(titles.size()));
  }

  private static void print(List<String> row) {
    System.out.println("| " + String.join(" | ", row) + " |");
  }
}
