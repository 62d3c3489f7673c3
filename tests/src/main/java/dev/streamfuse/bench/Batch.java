package dev.streamfuse.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.CompilerHints;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Workloads that are measured in one JVM, in one version and at one size. They share the profiles
 * of the JDK's code, which is what the mixed profile is for, and have their own code to themselves.
 * JMH would start a JVM for each, so we start it ourselves, with JMH's compiler flags.
 */
record Batch(Group group, List<String> workloads, String profile, int size) {
  private static final int WARM_UPS = 4;
  private static final int ITERATIONS = 2;
  private static final int WARM_UP_MILLIS = Integer.getInteger("warmup", 250);
  private static final int ITERATION_MILLIS = Integer.getInteger("iteration", 250);
  private static final int JVM_START_MILLIS = 900;
  private static final int SET_UP_MILLIS = 50;
  private static final String RESULT = "cost ";

  /** About how long one call of {@link #measure} takes. */
  double seconds() {
    int each = SET_UP_MILLIS + WARM_UPS * WARM_UP_MILLIS + ITERATIONS * ITERATION_MILLIS;
    return (JVM_START_MILLIS + workloads.size() * each) / 1000.0;
  }

  /** The cost of each workload's method with the suffix, in a new JVM. */
  List<Cell.Cost> measure(String classPath, String suffix)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                java(),
                "-Xms1g",
                "-Xmx1g",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseTransparentHugePages",
                "-XX:+UseG1GC",
                "-Dwarmup=" + WARM_UP_MILLIS,
                "-Diteration=" + ITERATION_MILLIS));
    CompilerHints.addCompilerHints(command);
    command.addAll(List.of("-cp", classPath, Batch.class.getName(), profile, "" + size));
    workloads.forEach(workload -> command.add(group.type().getName() + "." + workload + suffix));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(group.name() + " failed:\n" + printed);
    }
    return printed
        .lines()
        .filter(line -> line.startsWith(RESULT))
        .map(line -> line.split(" ", -1))
        .map(words -> new Cell.Cost(Double.parseDouble(words[1]), Double.parseDouble(words[2])))
        .toList();
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The arguments are the profile, the size and the benchmark methods. */
  public static void main(String[] args) throws RunnerException {
    for (String benchmark : Arrays.copyOfRange(args, 2, args.length)) {
      RunResult result =
          new Runner(
                  new OptionsBuilder()
                      .include(Pattern.quote(benchmark) + "$")
                      .param("profile", args[0])
                      .param("size", args[1])
                      .mode(Mode.AverageTime)
                      .timeUnit(TimeUnit.NANOSECONDS)
                      .forks(0)
                      .warmupIterations(WARM_UPS)
                      .warmupTime(TimeValue.milliseconds(WARM_UP_MILLIS))
                      .measurementIterations(ITERATIONS)
                      .measurementTime(TimeValue.milliseconds(ITERATION_MILLIS))
                      .addProfiler(GCProfiler.class)
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle();
      double bytes =
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
      System.out.println(RESULT + result.getPrimaryResult().getScore() + " " + bytes);
    }
  }
}
