package dev.streamfuse.tests.random;

import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares seeded random pipelines with plain javac, and shrinks those that differ.
 *
 * <p>Usage: {@code RandomPipelines COUNT [SEED]}
 */
public final class RandomPipelines {
  /** What a run found. Each failure is a shrunk method body and how its two builds differ. */
  record Result(List<String> failures, Map<String, Integer> outcomes) {}

  private static final int BATCH = 500;
  private static final int MOST_FAILURES = 3;
  private static final List<Mode> MIX =
      List.of(
          Mode.SAFE,
          Mode.SAFER,
          Mode.SAFE,
          Mode.AGGRESSIVE,
          Mode.SAFE,
          Mode.SAFER,
          Mode.SAFE,
          Mode.FOOLISH);

  private RandomPipelines() {}

  public static void main(String[] args) {
    long seed = args.length > 1 ? Long.parseLong(args[1]) : System.nanoTime();
    System.out.println("JDK " + Project.JDK + ", seed " + seed);
    Result result = run(Integer.parseInt(args[0]), seed);
    result.failures().forEach(System.out::println);
    System.out.println(result.failures().size() + " failures; outcomes " + result.outcomes());
    System.exit(result.failures().isEmpty() ? 0 : 1);
  }

  static Result run(int count, long seed) {
    Random random = new Random(seed);
    Result result = new Result(new ArrayList<>(), new TreeMap<>());
    for (int done = 0; done < count && result.failures().size() < MOST_FAILURES; done += BATCH) {
      Mode mode = MIX.get(done / BATCH % MIX.size());
      List<List<Integer>> scripts = new ArrayList<>();
      for (int i = 0; i < Math.min(BATCH, count - done); i++) {
        Choices choices = Choices.random(random);
        String unused = new Sinks(choices, mode).body();
        scripts.add(choices.made());
      }
      List<Integer> failing = firstFailing(scripts, mode, result.outcomes());
      if (failing != null) {
        System.out.println("shrinking a failure: " + explain(failing, mode));
        List<Integer> small =
            Shrinker.shrink(failing, script -> firstFailing(script, mode, new HashMap<>()));
        result.failures().add(mode + ": " + body(small, mode) + "\n" + explain(small, mode));
      }
    }
    return result;
  }

  /** Classes of random pipelines, for other tools to look at. */
  public static List<Source> sources(int count, long seed, Mode mode) {
    Random random = new Random(seed);
    return Batch.sources(
        Stream.generate(() -> new Sinks(Choices.random(random), mode).body())
            .limit(count)
            .toList());
  }

  static String body(List<Integer> script, Mode mode) {
    return new Sinks(Choices.replaying(script), mode).body();
  }

  /** A crash of javac or the verifier takes the whole batch down, so it is found by halving. */
  private static @Nullable List<Integer> firstFailing(
      List<List<Integer>> scripts, Mode mode, Map<String, Integer> outcomes) {
    try {
      Batch batch = new Batch(scripts.stream().map(script -> body(script, mode)).toList(), mode);
      batch.report().forEach(record -> outcomes.merge(record.outcome(), 1, Integer::sum));
      return batch.differences().isEmpty() ? null : scripts.get(batch.differences().get(0).index());
    } catch (RuntimeException | AssertionError crash) {
      if (scripts.size() == 1) {
        return scripts.get(0);
      }
      int half = scripts.size() / 2;
      List<Integer> early = firstFailing(scripts.subList(0, half), mode, outcomes);
      return early != null
          ? early
          : firstFailing(scripts.subList(half, scripts.size()), mode, outcomes);
    }
  }

  private static String explain(List<Integer> script, Mode mode) {
    try {
      return new Batch(List.of(body(script, mode)), mode).differences().get(0).description();
    } catch (RuntimeException | AssertionError crash) {
      StringWriter trace = new StringWriter();
      crash.printStackTrace(new PrintWriter(trace));
      return trace.toString();
    }
  }
}
