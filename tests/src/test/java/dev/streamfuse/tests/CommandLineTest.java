package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs real javac processes, which have no flag but the two that the README gives. */
class CommandLineTest {
  private static final String PROGRAM =
      """
      package shop;

      import java.util.List;

      class Cart {
        // A comment that the dump keeps.
        int total(List<String> items) {
          return items.stream().filter(item -> !item.isEmpty()).mapToInt(String::length).sum();
        }
      }
      """;

  @TempDir Path folder;

  private Command javac(Map<String, String> environment, String settings, String... flags) {
    Project.write(folder.resolve("src/Cart.java"), PROGRAM);
    List<String> words = new ArrayList<>(List.of(flags));
    words.addAll(
        List.of(
            "-d",
            "out",
            "-processorpath",
            Project.JAR.toString(),
            "-Xplugin:StreamFuse " + settings,
            "src/Cart.java"));
    return Command.javac(folder, environment, words.toArray(String[]::new));
  }

  @Test
  void needsNoFlagPrintsNothingAndLeavesNoStage() throws IOException {
    assertThat(javac(Map.of(), "report=report").orFail()).isEmpty();

    assertThat(ReportRecord.readAll(folder.resolve("report")))
        .containsExactly(
            new ReportRecord(
                "src/Cart.java",
                8,
                84,
                "stream",
                "List.filter.mapToInt -> sum",
                "safe",
                "fused",
                null,
                null));
    String classFile =
        Files.readString(folder.resolve("out/shop/Cart.class"), StandardCharsets.ISO_8859_1);
    assertThat(classFile).doesNotContainMatch("mapToInt|filter");
  }

  @Test
  void withoutTheUnsupportedModuleItNamesTheOptionThatHelps() {
    String noWayIn = "-J--limit-modules=jdk.compiler,jdk.zipfs";

    Command refused = javac(Map.of(), "", noWayIn);

    assertThat(refused.output()).contains("add -XDaccessInternalAPI");
    assertThat(refused.output()).endsWith("1 error\n");
    assertThat(javac(Map.of(), "log=verbose", noWayIn, "-XDaccessInternalAPI").orFail())
        .contains("1 fused");
  }

  @Test
  void everySettingComesFromTheEnvironment() {
    Map<String, String> environment =
        Map.of(
            "STREAMFUSE_STRATEGY", " Safer ",
            "STREAMFUSE_LOG", "VERBOSE",
            "STREAMFUSE_REPORT", "from environment/report",
            "STREAMFUSE_DUMP", "dump",
            "STREAMFUSE_SCOPE", "",
            "STREAMFUSE_OPTIMIZE", "on");

    assertThat(
            javac(environment, "optimize=0 strategy=none", "-J-Dstreamfuse.strategy=foolish")
                .orFail())
        .contains("1 fused");
    assertThat(ReportRecord.readAll(folder.resolve("from environment/report")).get(0).strategy())
        .isEqualTo("safer");
    assertThat(Files.exists(folder.resolve("dump/shop/Cart.java"))).isTrue();
    for (String off : List.of("OPTIMIZE=off", "SCOPE=annotated", "SKIP=Cart.java:total")) {
      String[] pair = off.split("=", -1);
      javac(Map.of("STREAMFUSE_" + pair[0], pair[1]), "report=report").orFail();
      assertThat(ReportRecord.readAll(folder.resolve("report")).get(0).status()).isEqualTo("kept");
    }
  }

  @Test
  void aBadValueNamesWhereItCameFrom() {
    assertThat(javac(Map.of("STREAMFUSE_LOG", "loud"), "").output())
        .isEqualTo(
            "error: [StreamFuse] unknown value 'loud' in the environment variable STREAMFUSE_LOG;"
                + " choose from quiet, normal, verbose, very-verbose\n1 error\n");
    assertThat(javac(Map.of(), "", "-J-Dstreamfuse.scope=some").output())
        .contains("system property streamfuse.scope");
  }

  @ParameterizedTest
  @ValueSource(strings = {"report=src", "report=src/Cart.java/report", "dump=src/Cart.java"})
  void aPathThatCannotBeWrittenIsOneError(String setting) {
    Command failed = javac(Map.of(), setting);

    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.output()).matches("error: \\[StreamFuse] cannot write to [^\n]*\n1 error\n");
  }

  @Test
  void aDumpNeverOverwritesItsSource() {
    Path source = Project.write(folder.resolve("shop/Cart.java"), PROGRAM);

    Command failed =
        Command.javac(
            folder,
            Map.of(),
            "-processorpath",
            Project.JAR.toString(),
            "-Xplugin:StreamFuse dump=.",
            "shop/Cart.java");

    assertThat(failed.output()).contains("would overwrite");
    assertThat(Project.read(source)).isEqualTo(PROGRAM);
  }

  @Test
  void oddPathsStayValidJson() {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are ASCII here");
    String source = "größe \"x\"/Cart.java";
    Project.write(folder.resolve(source), PROGRAM);

    Command.javac(
            folder,
            Map.of(),
            "-processorpath",
            Project.JAR.toString(),
            "-Xplugin:StreamFuse report=mein büro/r.jsonl",
            source)
        .orFail();

    assertThat(ReportRecord.readAll(folder.resolve("mein büro/r.jsonl")).get(0).file())
        .isEqualTo(source);
  }

  @Test
  void theDumpIsFormattedJavaAndOnlyItLoadsTheFormatter() {
    assertThat(javac(Map.of(), "report=report", "-J-verbose:class").orFail())
        .doesNotContain("streamfuse.shaded");
    assertThat(javac(Map.of(), "dump=dump", "-J-verbose:class").orFail())
        .contains("streamfuse.shaded");

    String dump = Project.read(folder.resolve("dump/shop/Cart.java"));
    assertThat(dump).contains("  // A comment that the dump keeps.\n");
    assertThat(dump).contains("\n    return !item.isEmpty();\n");
    assertThat(dump).contains("\n        while (i < count) {\n");
    assertThat(dump).doesNotContain(".filter(");
    Command.javac(folder, Map.of(), "-d", "again", "dump/shop/Cart.java").orFail();
  }

  @Test
  void aModuleGetsTheAnnotationByRequiresStatic() {
    Project.write(
        folder.resolve("m/module-info.java"), "module shop { requires static dev.streamfuse; }");
    Project.write(
        folder.resolve("m/shop/package-info.java"), "@dev.streamfuse.Optimize package shop;");
    Project.write(folder.resolve("m/shop/Cart.java"), PROGRAM);
    String jar = Project.JAR.toString();

    String output =
        Command.javac(
                folder,
                Map.of(),
                "--module-path",
                jar,
                "-processorpath",
                jar,
                "-Xplugin:StreamFuse scope=annotated log=verbose",
                "-d",
                "out",
                "m/module-info.java",
                "m/shop/package-info.java",
                "m/shop/Cart.java")
            .orFail();

    assertThat(output).contains("1 fused");
  }

  static Stream<Arguments> savedForms() {
    UnaryOperator<String> same = text -> text;
    return Stream.of(
        Arguments.of("UTF-8", (UnaryOperator<String>) text -> text.replace("\n", "\r\n")),
        Arguments.of(
            "UTF-8", (UnaryOperator<String>) text -> text.replace("    return", "\t\t\t\treturn")),
        Arguments.of(
            "UTF-8",
            (UnaryOperator<String>)
                text ->
                    text.replace("sum()", "\\u0073u\\uu006d()")
                        .replace("Größe", "Gr\\u00f6\\u00dfe")),
        Arguments.of("ISO-8859-1", same),
        Arguments.of("UTF-16", same));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void howASourceIsSavedChangesNeitherClassNorPosition(String encoding, UnaryOperator<String> form)
      throws IOException {
    String text =
        PROGRAM.replace("item ->", "é ->").replace("item.", "é.").replace("total", "Größe");

    byte[] expected = compileSaved(text, "UTF-8");
    List<ReportRecord> report = ReportRecord.readAll(folder.resolve("report"));

    assertThat(compileSaved(form.apply(text), encoding)).isEqualTo(expected);
    assertThat(ReportRecord.readAll(folder.resolve("report"))).isEqualTo(report);
    assertThat(Project.read(folder.resolve("dump/shop/Cart.java"))).contains("String é =");
  }

  private byte[] compileSaved(String text, String encoding) throws IOException {
    Files.writeString(folder.resolve("Cart.java"), text, Charset.forName(encoding));
    Command.javac(
            folder,
            Map.of(),
            "-g",
            "-encoding",
            encoding,
            "-processorpath",
            Project.JAR.toString(),
            "-Xplugin:StreamFuse report=report dump=dump",
            "Cart.java")
        .orFail();
    return Files.readAllBytes(folder.resolve("Cart.class"));
  }
}
