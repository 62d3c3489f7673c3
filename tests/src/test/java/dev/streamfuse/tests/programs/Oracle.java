package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.programs.BatchCompiler.Compiled;
import dev.streamfuse.tests.programs.Verdict.Different;
import dev.streamfuse.tests.support.Probe;
import dev.streamfuse.tests.support.ReportRecord;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Compares the plugin's build of one program with plain javac's. */
final class Oracle {
  private record Run(String printed, boolean retained, Map<String, Long> serialVersions) {}

  private static final int PATIENCE_SECONDS = 60;
  private static final int STACK_BYTES = 400_000;

  private final String root;
  private final Setup setup;
  private final Compiled plain;
  private final Compiled fused;

  Oracle(String root, Setup setup, Compiled plain, Compiled fused) {
    this.root = root;
    this.setup = setup;
    this.plain = plain;
    this.fused = fused;
  }

  Verdict verdict() {
    Optional<Different> difference = compilation().or(this::classes).or(this::behaviour);
    if (difference.isEmpty()) {
      return new Verdict.Same();
    }
    try {
      plain.classes().keySet().forEach(name -> ProgramLoader.link(plain.classes(), name));
    } catch (LinkageError e) {
      return new Verdict.Skipped("javac's classes do not link: " + e.getClass().getSimpleName());
    }
    return difference.get();
  }

  /** The gist of a message or stack trace, without the names and numbers of one program. */
  static String gist(String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    for (int i = lines.size() - 2; i >= 0; i--) {
      if (!lines.get(i).startsWith("at ") && lines.get(i + 1).startsWith("at ")) {
        String place =
            lines.stream()
                .skip(i + 1)
                .filter(line -> !line.contains(".Assert."))
                .findFirst()
                .orElse("");
        return lines.get(i).replaceAll("^Caused by: |:.*", "")
            + " "
            + place.replaceAll("\\(.*", "");
      }
    }
    String first = lines.isEmpty() ? "" : lines.get(0).replaceAll("\\d+", "#");
    return first.substring(0, Math.min(first.length(), 120));
  }

  private Optional<Different> compilation() {
    if (fused.failure() != null) {
      return different("does not compile: " + gist(fused.failure()), fused.failure());
    }
    for (ReportRecord record : fused.report()) {
      if ("internal-error".equals(record.reason())) {
        return different(
            "internal error: " + gist(String.valueOf(record.detail())), record.toString());
      }
    }
    // With the same warnings, -Werror has the same outcome.
    return compare(
        "diagnostics",
        plain.diagnostics().stream().sorted().toList(),
        fused.diagnostics().stream().sorted().toList());
  }

  private Optional<Different> classes() {
    for (Map.Entry<String, byte[]> entry : plain.classes().entrySet()) {
      String name = entry.getKey();
      byte[] bytes = fused.classes().get(name);
      if (bytes == null) {
        return different("a class is missing", name);
      } else if (!Arrays.equals(bytes, entry.getValue())) {
        ClassShape expected = new ClassShape(entry.getValue());
        ClassShape actual = new ClassShape(bytes);
        Optional<Different> difference =
            linking(name)
                .or(() -> compare("members", expected.members(), actual.members()))
                .or(
                    () ->
                        compare(
                            "serializable lambdas",
                            expected.serializableLambdas(),
                            actual.serializableLambdas()))
                .or(
                    () ->
                        surplus(
                            "waits for the class initializer",
                            name,
                            expected.methodsThatNeverWait(),
                            actual.methodsThatNeverWait()));
        if (difference.isPresent()) {
          return difference;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Different> linking(String name) {
    try {
      Set<String> loaded = ProgramLoader.link(fused.classes(), name);
      loaded.removeIf(
          added -> fused.classes().containsKey(added) && !plain.classes().containsKey(added));
      return surplus(
          "linking loads more classes", name, loaded, ProgramLoader.link(plain.classes(), name));
    } catch (LinkageError e) {
      return different("does not link: " + gist(e.toString()), e.toString());
    }
  }

  private Optional<Different> behaviour() {
    Run actual = run(fused, true);
    Run expected = run(plain, actual.retained());
    if (actual.retained() && !expected.retained()) {
      return different("holds a value longer", "it is still reachable at Kit.census");
    }
    String before = promised(expected.printed());
    String after = promised(actual.printed());
    if (!before.equals(after) && (setup.mode().keepsEffects() || !before.startsWith("threw"))) {
      String symptom =
          "prints differently: javac's build %s, the plugin's %s"
              .formatted(ending(before), ending(after));
      return different(symptom, "javac:  " + before + "\nplugin: " + after);
    }
    return compare("serialVersionUIDs", expected.serialVersions(), actual.serialVersions());
  }

  private String promised(String printed) {
    return setup.mode().keepsEffects() ? printed : printed.replaceFirst("(?s) after \\[.*", "");
  }

  private static String ending(String printed) {
    return printed.startsWith("threw")
        ? printed.replaceFirst("(?s)^(threw \\S+).*", "$1")
        : "returns";
  }

  private Run run(Compiled build, boolean holdsCensus) {
    FutureTask<Run> task = new FutureTask<>(() -> observe(build, holdsCensus));
    Thread thread = new Thread(null, task, root, STACK_BYTES);
    thread.setDaemon(true);
    Locale locale = Locale.getDefault();
    Locale.setDefault(Locale.ROOT);
    thread.start();
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException | ExecutionException e) {
      return new Run("threw " + e, false, Map.of());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      Locale.setDefault(locale);
    }
  }

  private Run observe(Compiled build, boolean holdsCensus) {
    Kit.reset(holdsCensus);
    ProgramLoader loader = new ProgramLoader(build.classes());
    String printed =
        Probe.observe(loader, root + ".Main", "run")
            + " in state "
            + Kit.state
            + Arrays.toString(Kit.CELLS);
    boolean retained = Kit.retained();
    Map<String, Long> versions = new TreeMap<>();
    for (String name : plain.classes().keySet()) {
      Class<?> type = loader.load(name);
      if (Serializable.class.isAssignableFrom(type)) {
        versions.put(name, serialVersion(type));
      }
    }
    return new Run(printed, retained, versions);
  }

  /** The lookup initializes the class, and a class whose initializer fails has no version. */
  private static long serialVersion(Class<?> type) {
    try {
      return ObjectStreamClass.lookup(type).getSerialVersionUID();
    } catch (LinkageError | StackOverflowError | AssertionError e) {
      return 0;
    }
  }

  private static Optional<Different> compare(String what, Object expected, Object actual) {
    return Objects.equals(expected, actual)
        ? Optional.empty()
        : different("other " + what, "javac:  " + expected + "\nplugin: " + actual);
  }

  private static Optional<Different> surplus(
      String symptom, String name, Collection<String> some, Collection<String> allowed) {
    List<String> surplus = some.stream().filter(each -> !allowed.contains(each)).toList();
    return surplus.isEmpty() ? Optional.empty() : different(symptom, name + ": " + surplus);
  }

  private static Optional<Different> different(String symptom, String detail) {
    return Optional.of(new Different(symptom, detail));
  }
}
