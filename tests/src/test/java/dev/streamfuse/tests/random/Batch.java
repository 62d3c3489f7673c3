package dev.streamfuse.tests.random;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Probe;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import dev.streamfuse.tests.support.Source;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;

/** Compiles and runs many random method bodies at once, with and without the plugin. */
final class Batch {
  /** A body for which the plugin's build differs from javac's. */
  record Difference(int index, String description) {}

  private static final int METHODS_PER_CLASS = 50;

  private final List<Difference> differences = new ArrayList<>();
  private final List<ReportRecord> report;

  Batch(List<String> bodies, Mode mode) {
    List<Source> sources = sources(bodies);
    String classPath = Project.classPathWithGuava();
    ClassLoader plain = Build.plain(sources, "-cp", classPath).orFail().loader();
    Build build = Build.fused(sources, mode.setting(), "-g", "-cp", classPath).orFail();
    ClassLoader fused = build.loader();
    report = build.report();
    for (int i = 0; i < bodies.size(); i++) {
      String method = "run" + i % METHODS_PER_CLASS;
      String expected = Probe.observe(plain, className(i), method);
      // A strategy that may drop callbacks promises nothing for a pipeline that fails.
      if (mode.keepsEffects() || !expected.startsWith("threw")) {
        compare(i, mode, expected, Probe.observe(fused, className(i), method));
      }
    }
    for (ReportRecord record : report) {
      if ("internal-error".equals(record.reason())) {
        // The record cannot say which body made a whole class fail, so halving must find it.
        if (bodies.size() > 1 && String.valueOf(record.detail()).contains("this class")) {
          throw new IllegalStateException(record.detail());
        }
        int first = Integer.parseInt(record.file().replaceAll("\\D", ""));
        differences.add(new Difference(first + record.line() - 2, String.valueOf(record.detail())));
      }
    }
  }

  /** Classes with one body on each line after the first. */
  static List<Source> sources(List<String> bodies) {
    List<Source> sources = new ArrayList<>();
    for (int first = 0; first < bodies.size(); first += METHODS_PER_CLASS) {
      sources.add(
          source(
              className(first),
              bodies.subList(first, Math.min(first + METHODS_PER_CLASS, bodies.size()))));
    }
    return sources;
  }

  private void compare(int index, Mode mode, String expected, String actual) {
    if (!promised(mode, expected).equals(promised(mode, actual))
        && !(mode == Mode.SAFE && failsSooner(expected, actual))) {
      differences.add(new Difference(index, "javac:  " + expected + "\nplugin: " + actual));
    }
  }

  /** Where the JDK fails after a change of the source, safe may do so sooner. */
  private static boolean failsSooner(String expected, String actual) {
    String events = actual.substring(actual.lastIndexOf(" after ["), actual.length() - 1);
    return expected.startsWith("threw")
        && actual.startsWith("threw " + ConcurrentModificationException.class.getName())
        && expected.startsWith(events, expected.lastIndexOf(" after ["));
  }

  private static String promised(Mode mode, String observation) {
    return mode.keepsEffects()
        ? observation
        : observation.substring(0, observation.lastIndexOf(" after ["));
  }

  private static String className(int index) {
    return "Batch" + (index - index % METHODS_PER_CLASS);
  }

  /**
   * The record is declared here because only one in the same class is taken apart. The field stands
   * in for a body's local variable in that body's members.
   */
  private static Source source(String name, List<String> bodies) {
    StringBuilder text =
        new StringBuilder(
            "import java.util.*; import java.util.function.*; import java.util.stream.*;"
                + " import com.google.common.collect.*; import dev.streamfuse.tests.random.*;"
                + " import dev.streamfuse.tests.support.Probe;"
                + " import static dev.streamfuse.tests.support.Probe.*; class "
                + name
                + " { static int captured = Data.two(); record Item(int size, String name) {}"
                + " static Item[] itemArray(int set) {"
                + " return Data.convert(set, n -> new Item(n, \"given\")).toArray(Item[]::new); }\n");
    for (int i = 0; i < bodies.size(); i++) {
      text.append(
              Members.method(name, "run" + i, bodies.get(i).replace("Data.itemArray", "itemArray")))
          .append('\n');
    }
    return new Source(name + ".java", text.append("}").toString());
  }

  List<Difference> differences() {
    return differences;
  }

  /** The records of the bodies, without that of the helper on the first line. */
  List<ReportRecord> report() {
    return report.stream().filter(record -> record.line() > 1).toList();
  }
}
