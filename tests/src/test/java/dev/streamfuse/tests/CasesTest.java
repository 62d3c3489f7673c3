package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import dev.streamfuse.tests.support.Source;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every program under cases/ with and without the plugin, as its header asks. */
class CasesTest {
  private static final Path CASES = Project.RESOURCES.resolve("cases");

  @TestFactory
  Stream<DynamicTest> casesBehaveAsWithPlainJavac() {
    List<Path> cases =
        Project.files(CASES, "Case.java").stream()
            .filter(
                file ->
                    header(file, "jdk").stream()
                        .allMatch(jdk -> Project.JDK >= Integer.parseInt(jdk)))
            .toList();
    List<Source> sources =
        Stream.concat(Stream.of(CASES.resolve("Trace.java")), cases.stream())
            .map(Source::of)
            .toList();
    Build plain = Build.plain(sources).orFail();
    return Stream.of("safer", "safe", "aggressive")
        .flatMap(
            strategy -> {
              Build fused = Build.fused(sources, "strategy=" + strategy).orFail();
              return cases.stream()
                  .filter(file -> header(file, "holds").contains(strategy))
                  .map(
                      file ->
                          DynamicTest.dynamicTest(
                              strategy + " " + name(file),
                              () -> check(file, strategy, plain, fused)));
            });
  }

  private static void check(Path file, String strategy, Build plain, Build fused)
      throws ReflectiveOperationException {
    assertThat(output(fused, name(file))).isEqualTo(output(plain, name(file)));

    List<ReportRecord> records =
        fused.report().stream()
            .filter(record -> record.file().endsWith("/" + file.getFileName()))
            .toList();
    List<String> outcomes = records.stream().map(ReportRecord::outcome).toList();
    assertThat(outcomes).contains("fused");
    assertThat(outcomes).doesNotContain("kept internal-error");
    if (strategy.equals("safe") && header(file, "fused").contains("all")) {
      assertThat(
              records.stream().filter(record -> !record.isFused() && !isExcused(record)).toList())
          .isEmpty();
    }
  }

  private static boolean isExcused(ReportRecord record) {
    return record.kind().equals("collection") || "no-gain".equals(record.reason());
  }

  private static String output(Build build, String mainClass) throws ReflectiveOperationException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    ClassLoader loader = build.loader();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    thread.setContextClassLoader(loader);
    try {
      loader
          .loadClass(mainClass)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
      thread.setContextClassLoader(context);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  private static String name(Path file) {
    return file.getFileName().toString().replace(".java", "");
  }

  private static List<String> header(Path file, String key) {
    Matcher line =
        Pattern.compile("^// " + key + ": (.*)$", Pattern.MULTILINE).matcher(Project.read(file));
    return line.find() ? List.of(line.group(1).split(" ", -1)) : List.of();
  }
}
