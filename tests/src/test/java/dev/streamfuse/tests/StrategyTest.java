package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Differential;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For each pair of neighbouring strategies, a program that they treat differently. */
class StrategyTest {
  @Test
  void noneKeepsWhatSaferFuses() {
    String program =
        "static Object run() { return List.of(1, 2).stream().mapToInt(n -> n).sum(); }";

    Differential none = Differential.of("strategy=none", program);

    assertThat(none.fused().outcomes()).containsExactly("kept disabled");
    assertThat(none.fused().classes().get("Subject"))
        .isEqualTo(none.plain().classes().get("Subject"));
    Differential.assertFusedAlike("strategy=safer", program);
  }

  @Test
  void saferHonoursAParallelStreamThatSafeDoesNotExpect() {
    String program =
        """
        static Object run() {
          List<Integer> odd = new ArrayList<>(List.of(1, 2)) {
            @Override public Stream<Integer> stream() { return parallelStream(); }
          };
          return odd.stream().reduce(10, Integer::sum);
        }""";

    Differential safer = Differential.of("strategy=safer", program);

    assertThat(safer.assertAlike().outcomes()).containsExactly("fused");
    assertThat(safer.actual()).contains("[23]");
    assertThat(Differential.of("strategy=safe", program).actual()).contains("[13]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new ArrayList<>(List.of(1))",
        "List.of(1)",
        "new HashSet<>(List.of(1))",
        "new HashMap<>(Map.of(1, 1)).keySet()"
      })
  void saferRunsCommonCollectionsWithoutTheStreamLibrary(String collection) {
    String program =
        """
        static Object run() {
          return COLLECTION.stream().anyMatch(n -> Arrays.toString(new Throwable().getStackTrace()).split("Subject.run")[0].contains("java.util.stream"));
        }""";

    Differential run = Differential.of("strategy=safer", program.replace("COLLECTION", collection));

    assertThat(run.expected()).contains("[true]");
    assertThat(run.actual()).contains("[false]");
  }

  @Test
  void aggressiveInterleavesWhatSafeKeepsApart() {
    String method =
        "static Object run() { return Stream.of(1, 2).map(n -> see(\"a\", n)).toList().stream().map(n -> see(\"b\", n)).toList(); }";

    Differential.assertFusedAlike("strategy=safe", method);
    Differential aggressive = Differential.of("strategy=aggressive", method);
    Differential silenced =
        Differential.of("strategy=aggressive", "@SuppressWarnings(\"streamfuse\") " + method);

    assertThat(aggressive.actual()).endsWith("[a(1), b(1), a(2), b(2)]");
    assertThat(aggressive.fused().messages(Diagnostic.Kind.WARNING)).hasSize(1);
    assertThat(silenced.actual()).isEqualTo(aggressive.actual());
    assertThat(silenced.fused().diagnostics()).isEmpty();
  }

  @Test
  void foolishRewritesWhereAggressiveSeesNoGain() {
    String program = "static Object run() { return List.of(1, 2).stream().toList(); }";

    assertThat(Differential.of("strategy=aggressive", program).assertAlike().outcomes())
        .containsExactly("kept no-gain");
    Differential.assertFusedAlike("strategy=foolish", program);
  }

  @ParameterizedTest
  @ValueSource(strings = {"safer", "safe", "aggressive", "foolish"})
  void noStrategyMakesAParallelStreamSequential(String strategy) {
    String program =
        "static Object run() { return List.of(1, 2).parallelStream().map(n -> n).filter(n -> n > 0).toList(); }";

    assertThat(Differential.of("strategy=" + strategy, program).assertAlike().outcomes())
        .containsExactly("kept parallel");
  }

  @Test
  void aForeignStreamThatIsParallelRunsAsWritten() {
    String program =
        """
        static int fold(Stream<Integer> given) { return given.map(n -> n).filter(n -> true).reduce(0, (a, b) -> a + b, (a, b) -> -1); }
        static Object run() { return fold(Stream.of(1, 2)) + " " + fold(Stream.of(1, 2).parallel()); }""";

    Differential run = Differential.of("", program);

    assertThat(run.assertAlike().outcomes()).containsExactly("partial unknown-source");
    assertThat(run.actual()).contains("3 -1");
  }
}
