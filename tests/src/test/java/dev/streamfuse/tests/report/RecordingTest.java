package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import com.google.gson.JsonObject;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --jfr}, on real recordings of a program that is built with and without the plugin. */
class RecordingTest {
  /**
   * In a round, the library allocates about 900, 300 and 200 bytes, and a lambda 1,000. That size
   * varies, or the samples would fall on the same few objects of each round.
   */
  private static final String PROGRAM =
      """
      package shop;

      import java.util.List;
      import java.util.stream.IntStream;

      public class Busy {
        static volatile Object sink;
        static final java.util.Random sizes = new java.util.Random(1);

        public static void main(String[] args) {
          List<String> words = List.of("a", "bb", "ccc");
          for (int round = 0; round < 100_000; round++) {
            sink = new Helper().thrice(words);
            sink = words.stream().filter(word -> !word.isEmpty()).mapToInt(String::length).sum();
            IntStream.range(0, 1).map(i -> i + 1).forEach(i -> sink = new byte[sizes.nextInt(2000)]);
            sink = java.util.Optional.of(words);
          }
        }
      }

      class Helper {
        int thrice(List<String> words) {
          int sum = 0;
          for (int i = 0; i < 3; i++) {
            optimize_none:
            sum += words
                .stream() // A comment ). with "brackets
                .filter(word -> !word.equals(")"))
                .mapToInt(String::length)
                .sum();
          }
          return sum;
        }
      }
      """;

  private static Workspace work;

  @BeforeAll
  static void record(@TempDir Path folder) {
    work = new Workspace(folder);
    Path source = work.write("Busy.java", PROGRAM);
    work.compile("single.jsonl", source);
    work.compile("report/", source);
    Command.javac(folder, Map.of(), "-d", "plain", "Busy.java").orFail();
    record("plain", "plain.jfr");
    record("classes", "fused.jfr");
  }

  /** Small fixed buffers give thousands of samples, however fast the machine is. */
  private static void record(String classes, String recording) {
    List<String> words =
        List.of(
            Project.tool("java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:TLABSize=32k",
            "-XX:-ResizeTLAB",
            "-XX:TLABRefillWasteFraction=1",
            "-XX:StartFlightRecording=settings=profile,+jdk.ObjectAllocationSample#throttle=100000/s,filename="
                + recording,
            "-cp",
            classes,
            "shop.Busy");
    Command.run(work.folder(), Map.of(), words).orFail();
  }

  private static double allocationAfter(String start, List<String> summary) {
    String line = summary.stream().filter(one -> one.startsWith(start)).findFirst().orElseThrow();
    return Double.parseDouble(line.substring(start.length()).strip().split(" ", -1)[0]);
  }

  /** Now and then a sample lacks the frame of Helper, and so falls on its call in line 13. */
  private static List<String> ranking(List<String> summary) {
    return summary.stream()
        .filter(line -> line.startsWith("Busy.java:") && !line.startsWith("Busy.java:13 "))
        .map(line -> line.replaceAll("[\\d.]+ % |- ", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "single.jsonl"})
  void chargesTheLibrarysWorkToPipelinesButNotTheLambdas(String report) {
    List<String> summary = work.summary(report, "--jfr", "plain.jfr");

    assertThat(ranking(summary))
        .containsExactly(
            "Busy.java:30 kept (disabled)", "Busy.java:14 fused", "Busy.java:15 fused");
    assertThat(ranking(summary).get(0)).startsWith("Busy.java:30");
    assertThat(allocationAfter("The stream library takes", summary)).isIn(Range.closed(35.0, 70.0));
    assertThat(allocationAfter("Busy.java:15", summary)).isLessThan(20.0);
  }

  @Test
  void withThePluginOnlyTheKeptPipelineIsLeft() {
    List<String> summary = work.summary("report", "--jfr", "fused.jfr");

    assertThat(ranking(summary)).containsExactly("Busy.java:30 kept (disabled)");
    assertThat(summary).contains("Expected saving: 0 % of allocation");
    assertThat(String.join("\n", summary)).contains("built with the plugin");
  }

  @Test
  void thePageSortsByCostAndShowsTheRankingsNumbersOnAPhone() {
    work.tool("report", "--jfr", "plain.jfr", "--html", "page.html", "--name", "Till").orFail();

    JsonObject answer =
        Browser.ask(
                work.folder().resolve("page.html"),
                """
                all('.site span')[0].textContent = 'AVeryLongName'.repeat(9);
                const edges = all('.site td').map(cell => cell.getBoundingClientRect().right);
                const byFile = texts('.badge')[0];
                set('order', 'cost');
                return {title: document.title, edge: Math.max(...edges), byFile, byCost: texts('.badge')[0]};
                """)
            .getAsJsonObject();

    assertThat(answer.get("title").getAsString()).startsWith("Till");
    assertThat(answer.get("edge").getAsDouble()).isIn(Range.open(0.0, 500.0));
    assertThat(answer.get("byFile").getAsString()).isEqualTo("fused");
    assertThat(answer.get("byCost").getAsString()).isEqualTo("kept: disabled");
  }

  @Test
  void codeWithoutRecordsIsNamedByItsMethod() {
    work.write("empty.jsonl", "");

    List<String> summary = work.summary("empty.jsonl", "--jfr", "plain.jfr");

    assertThat(String.join("\n", summary)).containsMatch("Helper.thrice:\\d+ .* no record");
  }

  @Test
  void aCutRecordingIsOneLine() throws IOException {
    byte[] whole = Files.readAllBytes(work.folder().resolve("plain.jfr"));
    Files.write(work.folder().resolve("cut.jfr"), Arrays.copyOf(whole, whole.length / 2));

    Command tool = work.tool("report", "--jfr", "cut.jfr");

    assertThat(tool.exitCode()).isEqualTo(1);
    assertThat(tool.output()).matches("streamfuse-report: cut.jfr: the recording is cut [^\n]*\n");
  }
}
