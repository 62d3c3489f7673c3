package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;
import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.NOTE;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Source;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The setting {@code unfused}. */
class GuardTest {
  private static final String PARALLEL = "IntStream.range(0, 3).parallel().sum()";
  private static final String PARTIAL =
      "@Optimize int m(Stream<String> s) { return s.filter(w -> !w.isEmpty())"
          + ".mapToInt(w -> w.length()).sum(); }";

  private static Source source(String name, String members) {
    return Source.ofMembers(name, members.replace("PARALLEL", PARALLEL));
  }

  private static Build build(String settings, String members) {
    return Build.fused(List.of(source("Subject", members)), settings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Optimize int m() {\n return PARALLEL; }",
        "int m() { optimize: {\n return PARALLEL; } }",
        "@Optimize(Strategy.SAFER) class Inner { IntSupplier s =\n () -> PARALLEL; }"
      })
  void aKeptPipelineIsAnErrorAtItsLineWithReasonAndRemedy(String member) {
    Build build = build("unfused=error log=quiet", member);

    assertThat(build.succeeded()).isFalse();
    assertThat(build.classes()).isEmpty();
    assertThat(build.diagnostics().stream().map(Diagnostic::getLineNumber).toList())
        .containsExactly(2L);
    assertThat(build.messages(ERROR).get(0))
        .contains("(parallel): The stream is parallel; a sequential one could be fused.");
  }

  @Test
  void aPartialPipelineIsAnErrorOrByDefaultANote() {
    String expected = "partly fused .* \\(unknown-source\\): ";

    assertThat(build("unfused=error", PARTIAL).messages(ERROR).get(0)).containsMatch(expected);
    assertThat(build("", PARTIAL).orFail().messages(NOTE).get(0)).containsMatch(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log=normal|int m() { return PARALLEL; }|parallel",
        "optimize=false|@Optimize int m() { return PARALLEL; }|disabled",
        "strategy=none|@Optimize int m() { return PARALLEL; }|disabled",
        "skip=Subject.java:m|@Optimize int m() { return PARALLEL; }|skipped",
        "log=normal|@Optimize int m() { optimize_none: return PARALLEL; }|disabled",
        "log=normal|@Optimize void m() { if (false) IntStream.range(0, 3).sum(); }|no-gain"
      })
  void whatWasNotAskedForOrWouldNotGainIsNoError(String setting, String member, String reason) {
    Build build = build("unfused=error " + setting, member).orFail();

    assertThat(build.report().get(0).reason()).isEqualTo(reason);
  }

  @Test
  void aFusedPipelinePassesInSilence() {
    Build build = build("unfused=error", "@Optimize int sum = IntStream.range(0, 3).sum();");

    assertThat(build.orFail().diagnostics()).isEmpty();
    assertThat(build.report().get(0).isFused()).isTrue();
  }

  @Test
  void oneCompilationShowsTheErrorsOfEveryClass() {
    String member = "@Optimize int m() { return PARALLEL; }";
    List<Source> sources = List.of(source("A", member), source("B", member), source("C", member));

    Build build = Build.fused(sources, "unfused=error");

    assertThat(build.messages(ERROR)).hasSize(3);
    assertThat(build.classes()).isEmpty();
  }

  @Test
  void aClassWithAnErrorOfItsOwnIsNotLowered() {
    Source guarded = source("A", "@Optimize int m() { return PARALLEL; }");
    Source broken = source("B", "@Optimize int m() { return PARALLEL + missing(x -> y); }");

    List<String> errors = Build.fused(List.of(guarded, broken), "unfused=error").messages(ERROR);

    assertThat(errors.stream().filter(error -> error.contains("StreamFuse")).toList()).hasSize(1);
    assertThat(errors.get(1)).contains("cannot find symbol");
  }
}
