package dev.streamfuse.plugin;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Emitter;
import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.model.call.Chain;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Injects faults into the emitter, to see that none of ours can break a build. */
class FaultTest {
  private static final String PROGRAM =
      """
      import java.util.stream.IntStream;

      public class Sums {
        public static int both() {
          int first = IntStream.range(0, 4).map(n -> n * 2).sum();
          int second = IntStream.range(0, 5).filter(n -> n > 1).max().orElse(0);
          return first + second;
        }
      }
      """;

  @TempDir Path folder;

  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();

  @Test
  void aFaultLeavesOnePipelineAsWrittenWithOneWarning() throws Exception {
    compileFailingOn(
        "sum",
        () -> {
          throw new IllegalStateException("injected");
        });

    assertThat(diagnostics.getDiagnostics()).hasSize(1);
    Diagnostic<? extends JavaFileObject> warning = diagnostics.getDiagnostics().get(0);
    assertThat(warning.getKind()).isEqualTo(Diagnostic.Kind.WARNING);
    assertThat(warning.getLineNumber()).isEqualTo(5);
    assertThat(warning.getMessage(Locale.ROOT)).containsMatch("injected.*skip=Sums.java:5");
    List<String> report = Files.readAllLines(folder.resolve("report"));
    assertThat(report.get(0)).contains("\"status\":\"kept\",\"reason\":\"internal-error\"");
    assertThat(report.get(1)).contains("\"status\":\"fused\"");
    assertThat(run()).isEqualTo(16);
  }

  @Test
  void aLinkageFailureGivesOneWarningAndAnUnfusedBuild() throws Exception {
    compileFailingOn(
        "orElse",
        () -> {
          throw new NoSuchMethodError("TreeMaker.Gone");
        });

    assertThat(diagnostics.getDiagnostics()).hasSize(1);
    assertThat(diagnostics.getDiagnostics().get(0).getMessage(Locale.ROOT))
        .contains("does not work with this compiler");
    assertThat(Files.readString(folder.resolve("Sums.class"), StandardCharsets.ISO_8859_1))
        .doesNotContain("fused");
    assertThat(run()).isEqualTo(16);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void underWerrorAFaultOrAnUnknownCompilerIsANote(boolean unknownCompiler) throws Exception {
    compileFailingOn(
        "sum",
        () -> {
          if (unknownCompiler) {
            throw new NoSuchMethodError("injected");
          }
          throw new IllegalStateException("injected");
        },
        "-Werror");

    assertThat(diagnostics.getDiagnostics()).hasSize(1);
    assertThat(diagnostics.getDiagnostics().get(0).getKind()).isEqualTo(Diagnostic.Kind.NOTE);
    assertThat(diagnostics.getDiagnostics().get(0).getMessage(Locale.ROOT)).contains("injected");
    assertThat(run()).isEqualTo(16);
  }

  @Test
  void aLocalOutOfScopeLeavesTheWholeClassAsWritten() throws Exception {
    compileWith(
        "orElse",
        code -> {
          List<Var> inner = new ArrayList<>();
          code.loop(code.make.of(false), loop -> inner.add(loop.var("lost", loop.make.of(0))));
          code.increment(inner.get(0));
        });

    assertThat(diagnostics.getDiagnostics()).hasSize(1);
    assertThat(diagnostics.getDiagnostics().get(0).getMessage(Locale.ROOT))
        .contains("lost is used out of scope");
    assertThat(Files.readString(folder.resolve("report"))).doesNotContain("\"fused\"");
    assertThat(Files.readString(folder.resolve("Sums.class"), StandardCharsets.ISO_8859_1))
        .doesNotContain("fused");
    assertThat(run()).isEqualTo(16);
  }

  private void compileFailingOn(String lastCall, Runnable fault, String... flags)
      throws IOException {
    compileWith(lastCall, code -> fault.run(), flags);
  }

  /** The fault strikes after the pipeline's code has been written, as late as a real one could. */
  private void compileWith(String lastCall, Consumer<Code> fault, String... flags)
      throws IOException {
    Path source = Files.writeString(folder.resolve("Sums.java"), PROGRAM);
    javax.tools.JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (javax.tools.StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  diagnostics,
                  Stream.concat(Stream.of("-proc:none"), Stream.of(flags)).toList(),
                  null,
                  files.getJavaFileObjects(source));
      assertThat(JavacAccess.ensure()).isTrue();
      Compilation.start(
          task,
          List.of("report=" + folder.resolve("report")),
          (javac, rewrites) ->
              new Emitter(javac, rewrites) {
                @Override
                public void replace(
                    JCMethodInvocation original, Chain chain, Site site, Assumptions assumptions) {
                  boolean fails = TreeInfo.name(original.meth).contentEquals(lastCall);
                  super.replace(original, fails ? failing(chain, fault) : chain, site, assumptions);
                }
              });
      assertThat(task.call()).isTrue();
    }
  }

  private static Chain failing(Chain chain, Consumer<Code> fault) {
    return new Chain() {
      @Override
      public List<Chain> parts() {
        return List.of(chain);
      }

      @Override
      public Value emit(Code code) {
        Value result = chain.emit(code);
        fault.accept(code);
        return result;
      }
    };
  }

  private Object run() throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return loader.loadClass("Sums").getMethod("both").invoke(null);
    }
  }
}
