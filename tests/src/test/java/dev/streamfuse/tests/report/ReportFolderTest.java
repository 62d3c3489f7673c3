package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;
import static dev.streamfuse.tests.report.Workspace.FUSED;
import static dev.streamfuse.tests.report.Workspace.KEPT;
import static dev.streamfuse.tests.report.Workspace.type;

import com.google.gson.JsonObject;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code report=DIR/} holds the latest records of each source file. */
class ReportFolderTest {
  private final Workspace work;

  ReportFolderTest(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  private List<Path> entries() {
    return Project.files(work.folder().resolve("report"), ".jsonl");
  }

  private List<String> outcomes() {
    return entries().stream()
        .flatMap(entry -> ReportRecord.readAll(entry).stream())
        .map(record -> Path.of(record.file()).getFileName() + " " + record.status())
        .toList();
  }

  @Test
  void anIncrementalBuildReplacesOnlyWhatItCompiles() {
    work.compile(
        "report/", work.write("A.java", type("A", FUSED)), work.write("B.java", type("B", KEPT)));

    work.compile("report/", work.write("A.java", type("A", KEPT, KEPT)));

    assertThat(outcomes()).containsExactly("A.java kept", "A.java kept", "B.java kept");
  }

  @Test
  void aFileIsKnownByItsRealPathNotByTheOneGiven() throws IOException {
    Path one = work.write("one/src/A.java", type("A", FUSED));
    work.write("two/src/A.java", type("A", KEPT));
    Path link = Files.createSymbolicLink(work.folder().resolve("link"), one.getParent());

    for (String module : List.of("one", "two")) {
      String option = "-Xplugin:StreamFuse report=../report/";
      Path folder = work.folder().resolve(module);
      Command.javac(
              folder, Map.of(), "-processorpath", Project.JAR.toString(), option, "src/A.java")
          .orFail();
    }
    work.compile("report/", link.resolve("A.java"));

    assertThat(outcomes()).containsExactly("A.java fused", "A.java kept");
  }

  @Test
  void parallelBuildsAddUp() {
    Path shared = work.write("Shared.java", type("Shared", FUSED));

    IntStream.range(0, 6)
        .parallel()
        .mapToObj(i -> work.write("M" + i + ".java", type("M" + i, KEPT)))
        .forEach(own -> work.compile("report/", own, shared));

    assertThat(outcomes()).hasSize(7);
    assertThat(outcomes()).containsNoDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"class A {}", "// Nothing is left.", "class A { int i = \"\".length(); }"})
  void aFileThatLostItsPipelinesLosesItsRecords(String later) {
    work.compile("report/", work.write("A.java", type("A", FUSED)));
    assertThat(outcomes()).containsExactly("A.java fused");

    work.compile("report/", work.write("A.java", later));

    assertThat(entries()).isEmpty();
  }

  @Test
  void aRenamedFileCountsOnceAndOtherFilesInTheFolderStay() throws IOException {
    Path old = work.write("Old.java", type("A", FUSED));
    work.compile("report/", old);
    Path copy = Files.copy(entries().get(0), work.folder().resolve("report/mine.txt"));
    Path abandoned = work.write("report/.streamfuse-" + UUID.randomUUID(), "{");
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));

    work.compile("report/", Files.move(old, old.resolveSibling("New.java")));

    assertThat(outcomes()).containsExactly("New.java fused");
    assertThat(Files.exists(copy)).isTrue();
    assertThat(Files.exists(abandoned)).isFalse();
  }

  @Test
  void aBuildThatStopsWithinAFileLeavesItsEarlierRecords() {
    work.compile("report/", work.write("A.java", type("A", FUSED) + type("B", FUSED)));
    assertThat(outcomes()).containsExactly("A.java fused", "A.java fused");

    Path broken = work.write("A.java", type("A", KEPT) + type("B", "missing"));

    assertThat(work.tryToCompile("report/", broken).exitCode()).isEqualTo(1);
    assertThat(outcomes()).containsExactly("A.java fused", "A.java fused");
  }

  @Test
  void aRecordHasItsOwnLoopWithTheLambdasThatItCalls() {
    String source =
        """
        import java.util.*;
        import java.util.stream.*;

        class A {
          int chain(List<String> words) {
            return words.stream().filter(word -> word.contains("chain")).mapToInt(word -> 1).sum();
          }

          int variable(List<String> words) {
            Stream<String> some = words.stream().filter(word -> word.contains("variable"));
            return some.mapToInt(word -> 2).sum();
          }

          int kept(List<String> words) {
            return words.parallelStream().mapToInt(word -> 3).sum();
          }
        }
        """;

    work.compile("report/", work.write("A.java", source));

    List<JsonObject> records = work.records("report");
    String chain = records.get(0).get("loop").getAsString();
    assertThat(chain).contains("while (");
    assertThat(chain).contains("word.contains(\"chain\")");
    assertThat(chain).doesNotContain("\"variable\"");
    assertThat(records.get(1).get("loop").getAsString()).contains("word.contains(\"variable\")");
    assertThat(records.get(2).has("loop")).isFalse();
    assertThat(records.get(0).get("source").getAsString()).isEqualTo(source);
  }

  @Test
  void aFolderChangesNeitherTheClassesNorTheFieldsOfTheFileForm() throws IOException {
    Path source = work.write("A.java", type("A", FUSED, KEPT));
    Path compiled = work.folder().resolve("classes/A.class");
    work.compile("single.jsonl", source);
    byte[] before = Files.readAllBytes(compiled);

    work.compile("report/", source);

    Path single = work.folder().resolve("single.jsonl");
    assertThat(Files.readAllBytes(compiled)).isEqualTo(before);
    assertThat(ReportRecord.readAll(entries().get(0))).isEqualTo(ReportRecord.readAll(single));
    assertThat(Project.read(single)).doesNotContain("\"loop\"");
  }

  @Test
  void aFileInThePlaceOfTheFolderIsOneErrorAndStays() {
    Path taken = work.write("report", "mine");

    Command javac = work.tryToCompile("report/", work.write("A.java", type("A", FUSED)));

    assertThat(javac.output()).matches("error: .*cannot write to .* is not a folder\n1 error\n");
    assertThat(Project.read(taken)).isEqualTo("mine");
  }
}
