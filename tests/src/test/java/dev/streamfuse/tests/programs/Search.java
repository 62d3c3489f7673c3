package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.programs.BatchCompiler.Compiled;
import dev.streamfuse.tests.programs.Verdict.Different;
import dev.streamfuse.tests.random.Choices;
import dev.streamfuse.tests.random.Shrinker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tries batches of random programs, and keeps count of what happens. */
final class Search {
  record Failure(Program program, Setup setup, Different difference) {
    String describe() {
      return "// %s\n%s%s\n".formatted(setup, program.listing(), difference.detail());
    }
  }

  final Map<String, List<Failure>> failuresBySymptom = new TreeMap<>();
  final Map<String, List<Program>> skippedByReason = new TreeMap<>();
  final Map<String, Integer> outcomes = new TreeMap<>();

  private final BatchCompiler compiler;
  private final Random random;
  private int batches;

  Search(BatchCompiler compiler, long seed) {
    this.compiler = compiler;
    random = new Random(seed);
  }

  /** Draws a batch without trying it, so that the next one is the same as in a full run. */
  void passOverBatch(int size) {
    draw(size, Setup.ofBatch(batches++));
  }

  private List<Program> draw(int size, Setup setup) {
    List<Program> programs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      programs.add(Program.write(i, Choices.random(random), setup));
    }
    return programs;
  }

  void tryBatch(int size) {
    Setup setup = Setup.ofBatch(batches++);
    List<Program> programs = draw(size, setup);
    List<Verdict> verdicts =
        judge(
            programs,
            setup,
            fused ->
                fused
                    .report()
                    .forEach(record -> outcomes.merge(record.outcome(), 1, Integer::sum)));
    for (int i = 0; i < size; i++) {
      if (verdicts.get(i) instanceof Different difference) {
        failuresBySymptom
            .computeIfAbsent(difference.symptom(), symptom -> new ArrayList<>())
            .add(new Failure(programs.get(i), setup, difference));
      } else if (verdicts.get(i) instanceof Verdict.Skipped skipped) {
        skippedByReason
            .computeIfAbsent(skipped.why(), why -> new ArrayList<>())
            .add(programs.get(i));
      }
    }
  }

  int skipped() {
    return skippedByReason.values().stream().mapToInt(List::size).sum();
  }

  static List<Failure> shortestFirst(List<Failure> failures) {
    return failures.stream()
        .sorted(Comparator.comparingInt(failure -> failure.program().script().size()))
        .toList();
  }

  /** A smaller program with the same symptom. */
  Failure shrink(Failure failure) {
    List<Integer> script =
        Shrinker.shrink(
            failure.program().script(),
            scripts -> {
              Failure next = firstAlike(scripts, failure);
              return next == null
                  ? null
                  : scripts.get(Integer.parseInt(next.program().root().substring(1)));
            });
    return Objects.requireNonNullElse(firstAlike(List.of(script), failure), failure);
  }

  private @Nullable Failure firstAlike(List<List<Integer>> scripts, Failure model) {
    List<Program> programs = new ArrayList<>();
    for (List<Integer> script : scripts) {
      programs.add(Program.write(programs.size(), Choices.replaying(script), model.setup()));
    }
    List<Verdict> verdicts = judge(programs, model.setup(), fused -> {});
    for (int i = 0; i < programs.size(); i++) {
      if (verdicts.get(i) instanceof Different difference
          && difference.symptom().equals(model.difference().symptom())) {
        return new Failure(programs.get(i), model.setup(), difference);
      }
    }
    return null;
  }

  private List<Verdict> judge(List<Program> programs, Setup setup, Consumer<Compiled> onFused) {
    Map<String, Compiled> plain = compiler.compile(programs, setup, false);
    List<Program> legal =
        programs.stream().filter(program -> of(plain, program).failure() == null).toList();
    Map<String, Compiled> fused = compiler.compile(legal, setup, true);
    fused.values().forEach(onFused);
    List<Verdict> verdicts = new ArrayList<>();
    for (Program program : programs) {
      String rejection = of(plain, program).failure();
      verdicts.add(
          rejection != null
              ? new Verdict.Skipped(Oracle.gist(rejection))
              : new Oracle(program.root(), setup, of(plain, program), of(fused, program))
                  .verdict());
    }
    return verdicts;
  }

  private static Compiled of(Map<String, Compiled> builds, Program program) {
    return Objects.requireNonNull(builds.get(program.root()));
  }
}
