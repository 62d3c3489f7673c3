package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;
import static dev.streamfuse.tests.report.Workspace.FUSED;
import static dev.streamfuse.tests.report.Workspace.KEPT;
import static dev.streamfuse.tests.report.Workspace.type;

import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the report tool prints, for good files and bad. */
class SummaryTest {
  /** Written by the first release. Its source is not there. */
  private static final Path FIRST_RELEASE = Workspace.SAMPLES.resolve("file-v1.jsonl");

  private final Workspace work;

  SummaryTest(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  @Test
  void countsByStatusAndReasonAndNamesTheFilesWithMostKept() {
    work.compile(
        "report/",
        work.write("src/A.java", type("A", FUSED, KEPT)),
        work.write("src/b/B.java", type("B", KEPT, KEPT)),
        work.write("src/C.java", type("C", FUSED, FUSED)));

    assertThat(work.summary("report"))
        .containsExactly(
            "6 pipelines in 3 files: 3 fused (50 %), 0 partial, 3 kept",
            "",
            "Kind fused partial kept",
            "stream 3 0 3",
            "",
            "Reason kept partial",
            "parallel 3 0",
            "",
            "Files with most kept kept partial",
            "b/B.java 2 0",
            "A.java 1 0")
        .inOrder();
  }

  @Test
  void aSourceInSeveralReportsCountsOnceAsTheLatestHasIt() throws IOException {
    work.compile("old.jsonl", work.write("A.java", type("A", KEPT, KEPT)));
    Files.setLastModifiedTime(work.folder().resolve("old.jsonl"), FileTime.fromMillis(0));
    work.compile("report/", work.write("A.java", type("A", FUSED)));

    assertThat(work.summary("report", "old.jsonl", "report/").get(0))
        .startsWith("1 pipeline in 1 file: 1 fused");
  }

  @Test
  void opensAReportOfTheFirstReleaseAlsoAsWindowsToolsSaveIt() throws IOException {
    String saved = "\uFEFF" + Project.read(FIRST_RELEASE).replace("\n", "\r\n");
    Files.writeString(work.folder().resolve("saved.jsonl"), saved, StandardCharsets.UTF_16LE);

    List<String> summary = work.summary(FIRST_RELEASE.toString());

    assertThat(summary)
        .containsAtLeast(
            "6 pipelines in 1 file: 3 fused (50 %), 1 partial, 2 kept", "parallel 1 0");
    assertThat(work.summary("saved.jsonl")).isEqualTo(summary);
  }

  @Test
  void opensAFolderOfTheFirstVersion() {
    assertThat(work.summary(Workspace.SAMPLES + "/folder-v1"))
        .containsAtLeast(
            "5 pipelines in 2 files: 3 fused (60 %), 1 partial, 1 kept",
            "main 3 1 0", "test 0 0 1");
  }

  @Test
  void countsMainTestAndGeneratedSourcesApart() {
    List<String> main =
        List.of(
            "src/main/java/test",
            "src/main/java/generated",
            "contest/src/main/java/shop",
            "src/shop");
    List<String> test =
        List.of("src/test/java/shop", "app/src/integrationTest/java/shop", "test/shop");
    List<String> generated =
        List.of(
            "target/generated-test-sources/x/shop",
            "build/generated/sources/annotationProcessor/java/main/shop");
    StringBuilder report = new StringBuilder();
    for (String folder : Stream.of(main, test, generated).flatMap(List::stream).toList()) {
      report.append(
          """
          {"file":"/home/test/src/code/%s/A.java","line":1,"column":1,"kind":"stream",\
          "pipeline":"a -> b","status":"fused","class":"%s.A"}
          """
              .formatted(folder, Path.of(folder).getFileName()));
    }
    work.write("sets.jsonl", report.toString());

    assertThat(work.summary("sets.jsonl"))
        .containsAtLeast("main 4 0 0", "test 3 0 0", "generated 2 0 0")
        .inOrder();
  }

  @Test
  void takesKindsReasonsAndFieldsThatItDoesNotKnow() {
    work.write(
        "new.jsonl",
        """
        {"file":"A.java","line":1,"column":1,"kind":"novel","pipeline":"a -> b",\
        "status":"kept","reason":"unheard-of","more":{"nested":[1]}}
        """);

    assertThat(work.summary("new.jsonl")).containsAtLeast("novel 0 0 1", "unheard-of 1 0");
  }

  @Test
  void manyReasonsAndFilesStillFitOnOneScreen() {
    StringBuilder report = new StringBuilder();
    for (int i = 0; i < 120; i++) {
      report.append(
          """
          {"file":"F%d.java","line":1,"column":1,"kind":"kind%d","pipeline":"a -> b",\
          "status":"kept","reason":"r%d"}
          """
              .formatted(i, i % 4, i % 12));
    }
    work.write("many.jsonl", report.toString());

    List<String> summary = work.summary("many.jsonl");

    assertThat(summary.size()).isAtMost(24);
    assertThat(summary).containsAtLeast("r0 10 0", "and r5 10, r6 10, r7 10, r8 10, r9 10");
  }

  @Test
  void aBuildWithoutPipelinesIsNoError() {
    Path source = work.write("A.java", "class A {}");
    work.compile("report/", source);
    work.compile("single.jsonl", source);

    assertThat(work.summary("report", "single.jsonl").get(0)).startsWith("0 pipelines");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          good.jsonl missing.jsonl     | missing.jsonl: no such file
          cut.jsonl                    | cut.jsonl: the record on line 6 is cut short
          src/A.java                   | A.java: not a StreamFuse report: line 1 is not a JSON object
          log.jsonl                    | log.jsonl: not a StreamFuse report: line 1 has no text in
          binary                       | binary: not a StreamFuse report: it is not UTF-8
          src                          | src: not a report folder
          good.jsonl --jfr missing.jfr | missing.jfr: no such file
          good.jsonl --jfr log.jsonl   | log.jsonl: not a flight recording
          good.jsonl --html good.jsonl | good.jsonl: the page would overwrite an input
          good.jsonl --html binary/a   | binary is not a folder
          """)
  void aBadFileIsOneLineThatNamesItAndTheCause(String arguments, String cause) throws IOException {
    String good = Project.read(FIRST_RELEASE);
    work.write("good.jsonl", good);
    work.write("cut.jsonl", good.substring(0, good.length() - 20));
    work.write("src/A.java", "class A {}");
    work.write("log.jsonl", "{\"level\":\"info\"}\n");
    Files.write(work.folder().resolve("binary"), new byte[] {'P', 'K', 3, 4, -1, -1});

    Command tool = work.tool(arguments.split(" ", -1));

    assertThat(tool.exitCode()).isEqualTo(1);
    assertThat(tool.output()).matches("streamfuse-report: [^\n]*\n");
    assertThat(tool.output()).contains(cause);
    assertThat(Project.read(work.folder().resolve("good.jsonl"))).isEqualTo(good);
  }

  @ParameterizedTest
  @CsvSource({
    "javac-plugin/target/streamfuse.jar, Guava google-java-format",
    "report/target/streamfuse-report.jar, Gson Mustache picocli"
  })
  void eachJarHasTheLicenceOfWhatItBundles(String path, String libraries) throws IOException {
    try (ZipFile jar = new ZipFile(Project.ROOT.resolve(path).toFile())) {
      assertThat(textOf(jar, "META-INF/LICENSE")).contains("Apache License");
      for (String library : libraries.split(" ", -1)) {
        assertThat(textOf(jar, "META-INF/NOTICE")).contains(library);
      }
    }
  }

  private static String textOf(ZipFile jar, String name) throws IOException {
    return new String(
        jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }
}
