package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Compares seeded random programs with plain javac. The script random-programs explains the use.
 */
public final class RandomPrograms {
  private static final String USAGE =
      "usage: tests/random-programs COUNT [SEED] [--jar=PLUGIN] [--from=N] [--keep-going] [--no-shrink] [--show-skipped]";
  private static final List<String> SWITCHES =
      List.of("--keep-going", "--no-shrink", "--show-skipped");
  private static final String JAR_OPTION = "--jar=";
  private static final String FROM_OPTION = "--from=";
  private static final int BATCH = 250;
  private static final int PROGRESS_EVERY = 1000;
  private static final int SHOWN_UNSHRUNK = 3;

  private RandomPrograms() {}

  public static void main(String[] args) throws IOException {
    List<Long> numbers = new ArrayList<>();
    List<String> switches = new ArrayList<>();
    Path jar = Project.JAR;
    long from = 0;
    for (String argument : args) {
      if (argument.matches("-?\\d{1,18}")) {
        numbers.add(Long.valueOf(argument));
      } else if (argument.startsWith(JAR_OPTION)) {
        jar = Path.of(argument.substring(JAR_OPTION.length()));
      } else if (argument.matches(FROM_OPTION + "\\d{1,18}")) {
        from = Long.parseLong(argument.substring(FROM_OPTION.length()));
      } else if (SWITCHES.contains(argument)) {
        switches.add(argument);
      } else {
        refuse("unknown argument " + argument);
      }
    }
    if (numbers.isEmpty() || numbers.size() > 2 || numbers.get(0) < 1) {
      refuse("give a positive count, and at most a seed");
    } else if (from % BATCH != 0 || from >= numbers.get(0)) {
      refuse("--from takes a multiple of " + BATCH + " below the count");
    } else if (!Files.isRegularFile(jar)) {
      refuse("no such file: " + jar);
    }
    long seed = numbers.size() > 1 ? numbers.get(1) : System.currentTimeMillis();
    System.out.println("JDK " + Project.JDK + ", seed " + seed);
    boolean clean;
    try (BatchCompiler compiler = new BatchCompiler(jar)) {
      clean = run(new Search(compiler, seed), from, numbers.get(0), switches);
    }
    System.exit(clean ? 0 : 1);
  }

  private static void refuse(String why) {
    System.err.println(why + "\n" + USAGE);
    System.exit(2);
  }

  private static boolean run(Search search, long from, long count, List<String> switches) {
    long done = 0;
    for (; done < from; done += BATCH) {
      search.passOverBatch(BATCH);
    }
    long start = System.nanoTime();
    while (done < count
        && (switches.contains("--keep-going") || search.failuresBySymptom.isEmpty())) {
      int size = (int) Math.min(BATCH, count - done);
      search.tryBatch(size);
      done += size;
      if (done % PROGRESS_EVERY == 0) {
        System.err.printf("%d done, symptoms: %s%n", done, search.failuresBySymptom.keySet());
      }
    }
    System.out.printf(
        "%d programs, %.0f a second; %d skipped; outcomes %s%n",
        done - from,
        (done - from) * 1e9 / (System.nanoTime() - start),
        search.skipped(),
        search.outcomes);
    search.skippedByReason.forEach(
        (why, programs) -> {
          System.out.printf("%6d skipped: %s%n", programs.size(), why);
          if (switches.contains("--show-skipped")) {
            programs.stream()
                .map(Program::listing)
                .min(Comparator.comparingInt(String::length))
                .ifPresent(System.out::println);
          }
        });
    search.failuresBySymptom.forEach(
        (symptom, all) -> System.out.printf("%6d failed: %s%n", all.size(), symptom));
    search.failuresBySymptom.forEach(
        (symptom, all) -> {
          System.out.println("\n== " + symptom);
          List<Search.Failure> shortest = Search.shortestFirst(all);
          if (switches.contains("--no-shrink")) {
            shortest.stream()
                .limit(SHOWN_UNSHRUNK)
                .forEach(failure -> System.out.println(failure.describe()));
          } else {
            System.out.println(search.shrink(shortest.get(0)).describe());
          }
        });
    return search.failuresBySymptom.isEmpty();
  }
}
