package dev.streamfuse.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Prints the tables of docs/performance.md from a file of results, and writes the chart. */
public final class Summary {
  private static final double LOSS = 1.05;

  private Summary() {}

  /** The arguments are the file of results and the SVG file to write. */
  public static void main(String[] args) throws IOException {
    Gson json = new Gson();
    List<Cell> cells =
        Files.readAllLines(Path.of(args[0])).stream()
            .map(line -> json.fromJson(line, Cell.class))
            .toList();
    System.out.println(
        "\nTime with the plugin over the loop's and the stream's: geometric mean ± standard error between forks.");
    printTimes("Group", cells, Cell::group);
    printTimes("Workload", cells, Summary::label);
    printAllocation(cells.stream().filter(Cell::showsAllocation).toList());
    printLosses(cells);
    Files.writeString(Path.of(args[1]), Chart.of(cells));
  }

  private static String label(Cell cell) {
    return cell.name() + (cell.status().equals("fused") ? "" : " (" + cell.status() + ")");
  }

  private static String setting(Cell cell) {
    return "JDK " + cell.jdk() + (cell.profile().equals("mixed") ? "" : ", " + cell.profile());
  }

  private static String size(Cell cell) {
    return String.format(Locale.ROOT, "%,d", cell.size());
  }

  private static void printTimes(String title, List<Cell> cells, Function<Cell, String> name) {
    Set<String> settings = Cell.by(cells, Summary::setting).keySet();
    List<String> titles = new ArrayList<>(List.of(title, "Size"));
    boolean hasBaseline = cells.get(0).forks().get(0).baseline() != null;
    for (String setting : settings) {
      titles.addAll(List.of(setting + ": over loop", "over stream"));
      if (hasBaseline) {
        titles.add("over baseline");
      }
    }
    header(titles);
    Cell.by(cells, cell -> List.of(name.apply(cell), size(cell)))
        .forEach(
            (start, all) -> {
              List<String> row = new ArrayList<>(start);
              for (List<Cell> part : Cell.by(all, Summary::setting).values()) {
                row.add(Ratio.of(part, Cell.Fork::overLoop).toString());
                row.add(Ratio.of(part, Cell.Fork::overStream).toString());
                if (hasBaseline) {
                  row.add(Ratio.of(part, Cell.Fork::overBaseline).toString());
                }
              }
              print(row);
            });
  }

  private static void printAllocation(List<Cell> cells) {
    if (cells.isEmpty()) {
      return;
    }
    List<String> titles = new ArrayList<>(List.of("Bytes per call", "Size"));
    for (String setting : Cell.by(cells, Summary::setting).keySet()) {
      titles.addAll(List.of(setting + ": loop", "stream", "plugin"));
    }
    header(titles);
    Cell.by(cells, cell -> List.of(label(cell), size(cell)))
        .forEach(
            (start, all) -> {
              List<String> row = new ArrayList<>(start);
              for (Cell cell : all) {
                row.add(bytes(cell, Cell.Fork::loop));
                row.add(bytes(cell, Cell.Fork::stream));
                row.add(bytes(cell, Cell.Fork::fused));
              }
              print(row);
            });
  }

  private static String bytes(Cell cell, Function<Cell.Fork, Cell.Cost> version) {
    return String.format(Locale.ROOT, "%,.0f", cell.meanBytes(version));
  }

  private static void printLosses(List<Cell> cells) {
    List<Cell> losses =
        cells.stream()
            .filter(cell -> cell.forks().stream().allMatch(fork -> fork.overStream() > LOSS))
            .toList();
    if (losses.isEmpty()) {
      System.out.println("\nNo workload is more than 5 % slower than its stream in every fork.");
      return;
    }
    header(List.of("More than 5 % slower in every fork", "Size", "Setting", "Over stream"));
    for (Cell cell : losses) {
      print(
          List.of(
              label(cell),
              size(cell),
              setting(cell),
              Ratio.of(List.of(cell), Cell.Fork::overStream).toString()));
    }
  }

  private static void header(List<String> titles) {
    System.out.println();
    print(titles);
    System.out.println("|" + "---|".repeat(titles.size()));
  }

  private static void print(List<String> row) {
    System.out.println("| " + String.join(" | ", row) + " |");
  }
}
