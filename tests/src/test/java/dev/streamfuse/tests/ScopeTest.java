package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Differential;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import dev.streamfuse.tests.support.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @Optimize}, the labels, and the settings that choose what is touched. */
class ScopeTest {
  private static final String SUM = "IntStream.range(0, 3).sum()";

  private static List<String> strategies(String settings, String members) {
    Build build =
        Build.fused(List.of(Source.ofMembers("Subject", members.replace("SUM", SUM))), settings)
            .orFail();
    return build.report().stream()
        .map(record -> record.isFused() ? record.strategy() : record.reason())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Optimize(Strategy.SAFER) static class Inner { int field = SUM; }",
        "@Optimize(Strategy.SAFER) int method() { return SUM; }",
        "@Optimize(Strategy.SAFER) Subject() { int local = SUM; }",
        "@Optimize(value = Strategy.SAFER) int field = SUM;",
        "void method() { @Optimize(Strategy.SAFER) int local = SUM; }",
        "void method() { optimize_safer: { int local = SUM; } }",
        "@Optimize(Strategy.SAFER) IntSupplier field = () -> new Object() { int inner = SUM; }.inner;"
      })
  void anAnnotationOnAnyTargetBeatsTheSettings(String member) {
    assertThat(strategies("strategy=none scope=annotated", member + " int other = SUM;"))
        .containsExactly("safer", "disabled")
        .inOrder();
  }

  @Test
  void theNearestWinsAndABareOneMeansTheBuildsStrategy() {
    String members =
        """
        @Optimize(Strategy.NONE) void method() {
          int kept = SUM;
          @Optimize int bare = SUM;
          optimize_aggressive: {
            int labelled = SUM;
            optimize_none: labelled = SUM;
            optimize: labelled = SUM;
          }
        }""";

    assertThat(strategies("strategy=safer", members))
        .containsExactly("disabled", "safer", "aggressive", "disabled", "safer")
        .inOrder();
  }

  @Test
  void theMasterSwitchBeatsAnnotations() {
    assertThat(strategies("optimize=off", "@Optimize(Strategy.SAFE) int field = SUM;"))
        .containsExactly("disabled");
  }

  @Test
  void aPackageAnnotationHoldsWhetherOrNotItsFileIsCompiled(@TempDir Path folder) {
    Project.write(
        folder.resolve("p/package-info.java"),
        "@Optimize(Strategy.SAFER) package p; import dev.streamfuse.*;");
    Project.write(
        folder.resolve("p/A.java"),
        "package p; class A { int field = java.util.stream." + SUM + "; }");

    for (String other : List.of("p/package-info.java", "p/A.java")) {
      String jar = Project.JAR.toString();
      Command.javac(
              folder,
              Map.of(),
              "-cp",
              jar,
              "-d",
              "out",
              "-processorpath",
              jar,
              "-Xplugin:StreamFuse scope=annotated report=report",
              "p/A.java",
              other)
          .orFail();

      assertThat(ReportRecord.readAll(folder.resolve("report")).get(0).strategy())
          .isEqualTo("safer");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Subject.java|skipped skipped",
        "Subject.java:1|skipped safe",
        "Subject.java:2|safe skipped",
        "Subject.java:3|safe skipped",
        "Subject.java:second|safe skipped",
        "Other.java,Subject.java:first|skipped safe",
        "ject.java|safe safe"
      })
  void skipNamesAFileALineOrAMethod(String skip, String expected) {
    String members =
        "int first() { return SUM; }\nint second() { return IntStream.range(0, 3)\n.sum(); }";

    assertThat(String.join(" ", strategies("skip=" + skip, members))).isEqualTo(expected);
  }

  @Test
  void annotatedCodeRunsTheSameWithoutThePluginAndLeavesNoTrace() {
    Differential run =
        Differential.of(
            "scope=annotated", "@Optimize static Object run() { optimize: return " + SUM + "; }");

    assertThat(run.assertAlike().outcomes()).containsExactly("fused");
    assertThat(run.plain().mentions("streamfuse")).isFalse();
    assertThat(run.fused().mentions("streamfuse")).isFalse();
  }
}
