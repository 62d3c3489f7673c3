package dev.streamfuse.bench;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.bench.workloads.Borderline;
import dev.streamfuse.bench.workloads.Eager;
import dev.streamfuse.bench.workloads.Everyday;
import dev.streamfuse.bench.workloads.Numeric;
import dev.streamfuse.bench.workloads.RunsOnce;
import dev.streamfuse.bench.workloads.ToList;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs each workload as a stream, as a hand-written loop, and as the same stream compiled with the
 * plugin. The script tests/benchmark starts it and lists its properties.
 */
public final class Suite {
  private static final List<Class<?>> GROUPS =
      List.of(Numeric.class, Everyday.class, ToList.class, Eager.class, Borderline.class);
  private static final TimeValue ITERATION =
      TimeValue.milliseconds(Integer.getInteger("iteration", 100));
  private static final int FRESH_JVMS = 5;

  private final String plainPath = System.getProperty("java.class.path");
  private final String fusedPath;

  private Suite(Path fusedClasses) {
    fusedPath = fusedClasses + File.pathSeparator + plainPath;
  }

  /** The arguments are the folder of the fused classes and the file to add the results to. */
  public static void main(String[] args) throws IOException, RunnerException {
    Suite suite = new Suite(Path.of(args[0]));
    Pattern only = Pattern.compile(System.getProperty("only", ""));
    for (String run : List.of("first", "long")) {
      if (only.matcher("RunsOnce." + run).find()) {
        System.out.printf(
            Locale.ROOT,
            "RunsOnce.%s on JDK %d: stream %.2f ms, fused %.2f ms%n",
            run,
            Runtime.version().feature(),
            once(suite.plainPath, run),
            once(suite.fusedPath, run));
      }
    }
    for (Class<?> group : GROUPS) {
      for (String workload : workloads(group)) {
        if (only.matcher(group.getSimpleName() + "." + workload).find()) {
          suite.measure(group, workload, Path.of(args[1]));
        }
      }
    }
  }

  private static List<String> workloads(Class<?> group) {
    return Arrays.stream(group.getMethods())
        .map(java.lang.reflect.Method::getName)
        .filter(name -> name.endsWith("Loop"))
        .map(name -> name.substring(0, name.length() - "Loop".length()))
        .sorted()
        .toList();
  }

  private void measure(Class<?> group, String workload, Path results)
      throws IOException, RunnerException {
    String name = group.getName() + "." + workload;
    for (String profile : System.getProperty("profiles", "mixed,clean").split(",", -1)) {
      for (String size : System.getProperty("sizes", "10,10000,1000000").split(",", -1)) {
        Cell cell =
            new Cell(
                group.getSimpleName(),
                workload,
                Runtime.version().feature(),
                profile,
                Integer.parseInt(size),
                cost(plainPath, name + "Stream", profile, size),
                cost(plainPath, name + "Loop", profile, size),
                cost(fusedPath, name + "Stream", profile, size));
        Files.write(
            results, List.of(cell.toLine()), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        System.out.printf(
            Locale.ROOT,
            "%s: %.2f of the loop, %.2f of the stream%n",
            cell.toLine(),
            cell.overLoop(),
            cell.overStream());
      }
    }
  }

  private static Cell.Cost cost(String classPath, String benchmark, String profile, String size)
      throws RunnerException {
    // JMH gives its forks the class path that this property names.
    System.setProperty("java.class.path", classPath);
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(Pattern.quote(benchmark) + "$")
                    .param("profile", profile)
                    .param("size", size)
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .forks(1)
                    .jvmArgs(
                        "-Xms1g",
                        "-Xmx1g",
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseTransparentHugePages",
                        "-XX:+UseG1GC")
                    .warmupIterations(4)
                    .warmupTime(ITERATION)
                    .measurementIterations(3)
                    .measurementTime(ITERATION)
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    return new Cell.Cost(
        result.getPrimaryResult().getStatistics().getPercentile(50),
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
            .getStatistics()
            .getPercentile(50));
  }

  private static double once(String classPath, String run) throws IOException {
    double[] millis = new double[FRESH_JVMS];
    for (int i = 0; i < millis.length; i++) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Process process =
          new ProcessBuilder(java, "-cp", classPath, RunsOnce.class.getName(), run).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      millis[i] = Double.parseDouble(printed.split(" ", -1)[0]);
    }
    Arrays.sort(millis);
    return millis[millis.length / 2];
  }
}
