package dev.streamfuse.tests.programs;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.programs.BatchCompiler.Compiled;
import dev.streamfuse.tests.random.Mode;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row pretends that the plugin turned the first members into the second. */
class OracleTest {
  private static final Setup SETUP = new Setup(Mode.SAFE, Project.JDK, false);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          does not compile | static int f() { return 1; } | static int f() { return ""; }
          other diagnostics | static int f() { return 1; } | static int f() { return (int) 1; }
          prints differently | static int f() { return 1; } | static int f() { return 2; }
          other members | static int f() { return 1; } | static int f() { return 1; } int g;
          linking loads more classes | static int f() { return 1; } | static int f() { return 1; } private Kit g;
          waits for the class initializer | static int n = f(); static int f() { return 1; } int g() { return 1; } | static int n = f(); static int f() { return 1; } int g() { return f(); }
          holds a value longer | static int f() { Kit.watched(1); return Kit.census(1); } | static int f() { Object held = Kit.watched(1); return Kit.census(1) + held.hashCode() * 0; }
          other serializable lambdas | static int f() { Runnable a = (Runnable & Serializable) () -> {}; return 1; } | static int f() { Runnable b = (Runnable & Serializable) () -> {}; return 1; }
          """)
  void aDifferenceIsNoticed(String symptom, String original, String changed) throws IOException {
    try (BatchCompiler compiler = new BatchCompiler(Project.JAR)) {
      Compiled plain = compile(compiler, original);

      Verdict verdict = new Oracle("p0", SETUP, plain, compile(compiler, changed)).verdict();

      assertThat(verdict).isInstanceOf(Verdict.Different.class);
      assertThat(((Verdict.Different) verdict).symptom()).startsWith(symptom);
    }
  }

  private static Compiled compile(BatchCompiler compiler, String members) {
    String text =
        "package p0; import java.io.Serializable; import %s; public class Main { public static Object run() { return f(); } %s }"
            .formatted(Kit.class.getName(), members);
    Program program = new Program("p0", List.of(new Source("p0/Main.java", text)), List.of());
    return compiler.compile(List.of(program), SETUP, false).get("p0");
  }
}
