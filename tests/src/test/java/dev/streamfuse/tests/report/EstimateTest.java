package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code Expected saving}, against the bytes that a program allocates with and without the plugin.
 */
class EstimateTest {
  private static Workspace work;
  private static Map<String, Double> plain;
  private static Map<String, Double> fused;

  @BeforeAll
  static void runBothBuilds(@TempDir Path folder) {
    work = new Workspace(folder);
    Path source = Workspace.SAMPLES.resolve("Workloads.java");
    work.compile("report/", source);
    Command.javac(folder, Map.of(), "-d", "plain", source.toString()).orFail();
    plain = bytes("plain", "Workloads", "record");
    fused = bytes("classes", "Workloads");
  }

  /** Without escape analysis and with small buffers, the figures do not depend on the machine. */
  private static Map<String, Double> bytes(String... classesAndArguments) {
    List<String> words = new ArrayList<>(List.of(Project.tool("java"), "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:TLABSize=16k", "-XX:-ResizeTLAB", "-cp"));
    words.addAll(List.of(classesAndArguments));
    return Command.run(work.folder(), Map.of(), words)
        .orFail()
        .lines()
        .map(line -> line.split(" ", -1))
        .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
  }

  @ParameterizedTest
  @ValueSource(strings = {"distinctAndSort", "sortByKey", "cheapest", "group", "shortLists"})
  void isWithinTenPointsOfTheMeasuredSaving(String workload) {
    String summary = work.tool("report", "--jfr", workload + ".jfr").orFail();

    Matcher line = Pattern.compile("(?m)^Expected saving: (-?\\d+) %").matcher(summary);
    assertThat(line.find()).isTrue();
    assertThat(Double.parseDouble(line.group(1)))
        .isWithin(10)
        .of(100 - 100 * fused.get(workload) / plain.get(workload));
  }

  @Test
  void aRecordingOfAnotherProgramGetsAWarningAndNoFigure() {
    String summary = work.tool(Workspace.SAMPLES + "/folder-v1", "--jfr", "group.jfr").orFail();

    assertThat(summary).contains("Warning: no sample falls on a reported pipeline");
    assertThat(summary).doesNotContain("Expected saving");
  }
}
