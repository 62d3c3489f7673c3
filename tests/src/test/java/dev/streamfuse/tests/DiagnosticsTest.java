package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the plugin prints, and that it adds nothing to what javac prints. */
class DiagnosticsTest {
  private static final Source PIPELINES =
      Source.ofMembers(
          "Subject",
          """
          int fused = IntStream.range(0, 3).map(n -> see("map", n)).sum();
          long kept = List.of(1).parallelStream().count();""");

  private static Compilation compile(String settings, Source source) {
    return Compiler.javac()
        .withOptions("-proc:none", "-processorpath", Project.JAR, "-Xplugin:StreamFuse " + settings)
        .compile(source);
  }

  @Test
  void printsNothingByDefault() {
    assertThat(compile("", PIPELINES).diagnostics()).isEmpty();
  }

  @Test
  void verboseNotesEachRewriteAndATotal() {
    Compilation compilation = compile("log=verbose", PIPELINES);

    assertThat(compilation).hadNoteCount(2);
    assertThat(compilation)
        .hadNoteContaining("fused IntStream.range.map -> sum")
        .inFile(PIPELINES)
        .onLine(1);
    assertThat(compilation).hadNoteContaining("1 fused, 0 partial, 1 kept");
  }

  @Test
  void veryVerboseAddsRefusalsAndSideEffects() {
    Compilation compilation = compile("log=very-verbose", PIPELINES);

    assertThat(compilation)
        .hadNoteContaining("a sequential one could be fused")
        .inFile(PIPELINES)
        .onLine(2)
        .atColumn(41);
    assertThat(compilation).hadNoteContaining("`see(\"map\", n)` may have side effects");
  }

  @Test
  void anExplicitRequestThatIsNotMetGetsANote() {
    Source source =
        Source.ofMembers("Subject", "@Optimize long kept = List.of(1).parallelStream().count();");

    assertThat(compile("", source)).hadNoteContaining("(parallel)").inFile(source).onLine(1);
    assertThat(compile("log=quiet", source).diagnostics()).isEmpty();
  }

  @Test
  void aBadSettingIsOneError() {
    Compilation compilation = compile("strategy=fast", PIPELINES);

    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation).hadErrorContaining("'fast' in the plugin option strategy");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int wrong = IntStream.range(0, 3).map(n -> missing(n)).sum();",
        "void flow() { int n = 0; n++; IntStream.range(0, 3).forEach(i -> see(i, n)); }",
        "void checked() { Stream.of(1).forEach(n -> { throw new Exception(); }); }",
        "int syntax = IntStream.range(0, 3).sum(;",
        "int fine = IntStream.range(0, 3).sum(); } class Later { int wrong = \"text\";"
      })
  void errorsAreExactlyJavacs(String members) {
    List<Source> sources = List.of(Source.ofMembers("Subject", members));
    Build plain = Build.plain(sources);

    assertThat(plain.succeeded()).isFalse();
    assertThat(Build.fused(sources, "").diagnostics().toString())
        .isEqualTo(plain.diagnostics().toString());
  }

  @Test
  void lintFindingsAreExactlyJavacs() {
    List<Source> sources =
        List.of(
            Source.ofMembers(
                "Subject",
                """
                public Subject(List raw) { Stream.of(1).map(this::escape).forEach(n -> raw.add(n)); }
                public int escape(int n) { return Optional.of(n).map(m -> (Integer) m + new Date(1, 1, 1).getDay()).get(); }"""));
    Build plain = Build.plain(sources, "-Xlint:all");
    Build fused = Build.fused(sources, "", "-Xlint:all");

    assertThat(plain.diagnostics()).isNotEmpty();
    assertThat(fused.diagnostics().toString()).isEqualTo(plain.diagnostics().toString());
    assertThat(fused.outcomes()).containsExactly("fused", "fused");
  }
}
