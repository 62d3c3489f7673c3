package dev.streamfuse.tests.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program of one file under cases/, with a header that says what must hold of it. */
public record Case(Path file) {
  public static final Path FOLDER = Project.RESOURCES.resolve("cases");

  /** The cases that a release of Java can compile. */
  public static List<Case> upTo(int release) {
    return Project.files(FOLDER, "Case.java").stream()
        .map(Case::new)
        .filter(
            each -> each.header("jdk").stream().allMatch(jdk -> release >= Integer.parseInt(jdk)))
        .toList();
  }

  /** The files to compile for some cases. */
  public static List<Path> files(List<Case> cases) {
    return Stream.concat(Stream.of(FOLDER.resolve("Trace.java")), cases.stream().map(Case::file))
        .toList();
  }

  public String name() {
    return file.getFileName().toString().replace(".java", "");
  }

  public boolean holdsUnder(String strategy) {
    return header("holds").contains(strategy);
  }

  /** Asserts that both builds print the same, and that the report is as the header asks. */
  public void check(String strategy, Build plain, Build fused) {
    assertThat(output(fused)).isEqualTo(output(plain));

    List<ReportRecord> records =
        fused.report().stream()
            .filter(record -> record.file().endsWith("/" + file.getFileName()))
            .toList();
    List<String> outcomes = records.stream().map(ReportRecord::outcome).toList();
    assertThat(outcomes).isNotEmpty();
    assertThat(outcomes).containsNoneOf("kept", "partial", "kept internal-error");
    if (strategy.equals("safe") && header("fused").contains("all")) {
      assertThat(outcomes).contains("fused");
      assertThat(
              records.stream().filter(record -> !record.isFused() && !isExcused(record)).toList())
          .isEmpty();
    }
  }

  private static boolean isExcused(ReportRecord record) {
    return record.kind().equals("collection") || "no-gain".equals(record.reason());
  }

  private String output(Build build) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    ClassLoader loader = build.loader();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      // A wrong rewrite may hang, which must fail one case and not stall the build.
      assertTimeoutPreemptively(
          Duration.ofMinutes(1),
          () -> {
            Thread.currentThread().setContextClassLoader(loader);
            loader
                .loadClass(name())
                .getMethod("main", String[].class)
                .invoke(null, (Object) new String[0]);
          });
    } finally {
      System.setOut(console);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  private List<String> header(String key) {
    Matcher line =
        Pattern.compile("^// " + key + ": (.*)$", Pattern.MULTILINE).matcher(Project.read(file));
    return line.find() ? List.of(line.group(1).split(" ", -1)) : List.of();
  }
}
