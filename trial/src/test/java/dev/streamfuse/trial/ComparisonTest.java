package dev.streamfuse.trial;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.trial.Comparison.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  @TempDir Path folder;

  private Output output(String text, Side side) throws IOException {
    return new Output(
        Files.writeString(Files.createTempFile(folder, "run", ".out"), text),
        Files.createTempFile(folder, "run", ".err"),
        Path.of("/work", side.label()));
  }

  private Run costing(long megabytes, long millis) throws IOException {
    return new Run(
        0, Duration.ofMillis(millis), megabytes * 1_000_000, 1, 0, output("", Side.PLAIN));
  }

  private Run ending(int status, int counted, int uncounted) throws IOException {
    return new Run(status, Duration.ofSeconds(1), 1, counted, uncounted, output("", Side.PLAIN));
  }

  private Run printing(String text, Side side) throws IOException {
    return new Run(0, Duration.ofSeconds(1), 1, 1, 0, output(text.replace('~', '\n'), side));
  }

  private static List<Finding> findings(Run plain, Run fused) throws IOException {
    return new Comparison(List.of(plain), List.of(fused)).findings();
  }

  @Test
  void theChangeIsTheMedianOfTheRoundsWithTheirRange() throws IOException {
    Comparison comparison =
        new Comparison(
            List.of(costing(100, 1000), costing(200, 1000), costing(100, 1000)),
            List.of(costing(88, 1030), costing(100, 900), costing(90, 2000)));

    assertThat(comparison.findings().stream().map(Finding::text).toList())
        .containsExactly(
            "Allocation: 12 % less (rounds from 50 % less to 10 % less; 100.0 MB plain, 90.0 MB"
                + " fused)",
            "Time: 3 % more, within the noise (rounds from 10 % less to 100 % more; 1.00 s plain,"
                + " 1.03 s fused)",
            "Exit status: the same, 0",
            "Output: the same")
        .inOrder();
  }

  @Test
  void allocationGetsNoFigureUnlessEveryJvmWasCounted() throws IOException {
    assertThat(findings(ending(0, 1, 0), ending(0, 1, 1)).get(0).text()).contains("was killed");
    assertThat(findings(ending(0, 0, 0), ending(0, 0, 0)).get(0).text()).contains("no JVM");
  }

  @Test
  void aStatusThatDiffersOrFailsIsBad() throws IOException {
    assertThat(findings(ending(0, 1, 0), ending(1, 1, 0)))
        .contains(new Finding("Exit status: differs, 0 plain and 1 fused", false));
    assertThat(findings(ending(3, 1, 0), ending(3, 1, 0)).get(2).isGood()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in /work/plain/a|in /work/plain/a|in /work/fused/a|the same$",
        "E~  at a.B(B.java:1)|E~  at a.B(B.java:1)|E~  at c.D(D.java:2)|the same$",
        "took  9.5 s|took  9.5 s|took 10.25 s|the same, but for times",
        "2026-01-01T10:00:00Z|2026-01-01T10:00:05Z|2026-01-01T10:01:00Z|the same, but for times",
        "3 sets in 1 s|3 sets in 2 s|4 sets in 1 s|differs.*plain: 3 sets.*fused: 4 sets",
        "a~b|a~b|a|differs.*fused: .the end",
        "id 1|id 2|id 3|cannot be compared"
      })
  void outputIsComparedAsFarAsItCanBe(String plain, String again, String fused, String verdict)
      throws IOException {
    Finding finding =
        new Comparison(
                List.of(printing(plain, Side.PLAIN), printing(again, Side.PLAIN)),
                List.of(printing(fused, Side.FUSED), printing(fused, Side.FUSED)))
            .findings()
            .get(3);

    assertThat(finding.text()).containsMatch("(?s)^Output: " + verdict);
    assertThat(finding.isGood()).isEqualTo(!verdict.startsWith("differs"));
  }
}
