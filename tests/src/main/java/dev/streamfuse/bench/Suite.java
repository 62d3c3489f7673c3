package dev.streamfuse.bench;

import com.google.gson.Gson;
import dev.streamfuse.bench.workloads.RunsOnce;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs each workload as a stream, as a hand-written loop, and as the same stream compiled with the
 * plugin. The script tests/benchmark starts it and lists its properties.
 */
public final class Suite {
  private static final int FORKS = Integer.getInteger("forks", 3);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));
  private static final int JDK = Runtime.version().feature();
  private static final int FRESH_JVMS = 5;

  private final String plainPath = System.getProperty("java.class.path");
  private final String fusedPath;
  private final @Nullable String baselinePath;
  private final Path results;
  private final Statuses statuses;

  private Suite(Path sources, Path out) throws IOException {
    fusedPath = out.resolve("fused") + File.pathSeparator + plainPath;
    Path baseline = out.resolve("baseline");
    baselinePath = Files.isDirectory(baseline) ? baseline + File.pathSeparator + plainPath : null;
    results = out.resolve("results.jsonl");
    statuses = new Statuses(sources, out.resolve("report.jsonl"));
  }

  /** The arguments are the folder of the workloads' sources and the one they were compiled into. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<Batch> batches = batches();
    List<String> singleRuns =
        List.of("first", "long").stream()
            .filter(run -> ONLY.matcher("RunsOnce." + run).find())
            .toList();
    if (FORKS < 1 || (batches.isEmpty() && singleRuns.isEmpty())) {
      System.err.println("nothing to run with -Donly=" + ONLY + " -Dforks=" + FORKS);
      System.exit(2);
    }
    System.out.printf(
        Locale.ROOT,
        "JDK %d: %d cells, forks: %d, about %.1f minutes%n",
        JDK,
        batches.stream().mapToInt(batch -> batch.workloads().size()).sum(),
        FORKS,
        batches.stream().mapToDouble(Batch::seconds).sum() * 3 * FORKS / 60);
    Suite suite = new Suite(Path.of(args[0]), Path.of(args[1]));
    for (String run : singleRuns) {
      System.out.printf(
          Locale.ROOT,
          "RunsOnce.%s on JDK %d: stream %.2f ms, fused %.2f ms%n",
          run,
          JDK,
          once(suite.plainPath, run),
          once(suite.fusedPath, run));
    }
    for (Batch batch : batches) {
      suite.measure(batch);
    }
  }

  private static List<Batch> batches() {
    List<Batch> batches = new ArrayList<>();
    for (Group group : Group.ALL) {
      List<String> workloads =
          group.workloads().stream()
              .filter(workload -> ONLY.matcher(group.name() + "." + workload).find())
              .toList();
      for (String profile : System.getProperty("profiles", "mixed").split(",", -1)) {
        List<List<String>> sharingAJvm =
            switch (profile) {
              case "mixed" -> workloads.isEmpty() ? List.of() : List.of(workloads);
              case "clean" -> workloads.stream().map(List::of).toList();
              default ->
                  throw new IllegalArgumentException("a profile is mixed or clean, not " + profile);
            };
        for (String size : System.getProperty("sizes", "" + group.size()).split(",", -1)) {
          sharingAJvm.forEach(
              some -> batches.add(new Batch(group, some, profile, Integer.parseInt(size))));
        }
      }
    }
    return batches;
  }

  private void measure(Batch batch) throws IOException, InterruptedException {
    Group group = batch.group();
    List<List<Cell.Fork>> forks = new ArrayList<>();
    batch.workloads().forEach(workload -> forks.add(new ArrayList<>()));
    for (int fork = 0; fork < FORKS; fork++) {
      List<Cell.Cost> stream = batch.measure(plainPath, "Stream");
      List<Cell.Cost> fused = batch.measure(fusedPath, "Stream");
      List<Cell.Cost> baseline =
          baselinePath == null ? null : batch.measure(baselinePath, "Stream");
      List<Cell.Cost> loop = batch.measure(plainPath, "Loop");
      for (int i = 0; i < forks.size(); i++) {
        forks
            .get(i)
            .add(
                new Cell.Fork(
                    stream.get(i),
                    loop.get(i),
                    fused.get(i),
                    baseline == null ? null : baseline.get(i)));
      }
    }
    for (int i = 0; i < forks.size(); i++) {
      String workload = batch.workloads().get(i);
      record(
          new Cell(
              group.name(),
              workload,
              statuses.of(group, workload),
              group.showsAllocation(),
              JDK,
              batch.profile(),
              batch.size(),
              forks.get(i)));
    }
  }

  private void record(Cell cell) throws IOException {
    Files.write(
        results,
        List.of(new Gson().toJson(cell)),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    System.out.printf(
        Locale.ROOT,
        "%s (%s), %s, size %d: %s of the loop, %s of the stream%s%n",
        cell.name(),
        cell.status(),
        cell.profile(),
        cell.size(),
        Ratio.of(List.of(cell), Cell.Fork::overLoop),
        Ratio.of(List.of(cell), Cell.Fork::overStream),
        baselinePath == null
            ? ""
            : ", " + Ratio.of(List.of(cell), Cell.Fork::overBaseline) + " of the baseline");
  }

  private static double once(String classPath, String run) throws IOException {
    double[] millis = new double[FRESH_JVMS];
    for (int i = 0; i < millis.length; i++) {
      Process process =
          new ProcessBuilder(Batch.java(), "-cp", classPath, RunsOnce.class.getName(), run).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      millis[i] = Double.parseDouble(printed.split(" ", -1)[0]);
    }
    Arrays.sort(millis);
    return millis[millis.length / 2];
  }
}
