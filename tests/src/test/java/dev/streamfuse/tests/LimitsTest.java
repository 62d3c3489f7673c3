package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Differential;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Up to each limit a pipeline is fused; past it, it is kept with a reason and still right. */
class LimitsTest {
  private static String returning(String expression) {
    return "static Object run() { return " + expression + "; }";
  }

  private static String nested(int depth) {
    String stream = "IntStream.of(1)";
    for (int i = 0; i < depth; i++) {
      stream = "IntStream.of(1).flatMap(v" + i + " -> " + stream + ")";
    }
    return returning(stream + ".sum()");
  }

  private static void assertTooLarge(String members) {
    assertThat(Differential.of("", members).assertAlike().outcomes())
        .containsExactly("kept too-large");
  }

  @Test
  void stages() {
    Differential.assertFusedAlike(
        "", returning("IntStream.range(0, 3)" + ".map(n -> n + 1)".repeat(126) + ".sum()"));
    assertTooLarge(returning("IntStream.range(0, 3)" + ".map(n -> n + 1)".repeat(127) + ".sum()"));
  }

  @Test
  void nesting() {
    Differential.assertFusedAlike("", nested(16));
    assertTooLarge(nested(17));
  }

  @Test
  void branchesThatWouldDoubleTheCodeAtEachStage() {
    assertTooLarge(
        returning(
            "IntStream.of(1)"
                + ".flatMap(n -> n > 0 ? IntStream.of(n) : IntStream.of(-n))".repeat(24)
                + ".sum()"));
  }

  @Test
  void pipelinesNestedInLambdasGrowLinearly() {
    String sum = "1";
    for (int i = 0; i < 12; i++) {
      sum = "List.of(1).stream().mapToInt(v" + i + " -> " + sum + ").sum()";
    }

    Differential run = Differential.of("strategy=safer", returning(sum));

    assertThat(Set.copyOf(run.assertAlike().outcomes())).containsExactly("fused");
    assertThat(run.fused().classes().get("Subject").length)
        .isLessThan(5 * run.plain().classes().get("Subject").length);
  }

  @Test
  void aMethodThatTheJitWouldNotCompile() {
    String stage =
        ".flatMap(n -> { " + "n = Math.abs(n) + 1; ".repeat(50) + "return IntStream.of(1); })";

    assertTooLarge(returning("IntStream.range(0, 3)" + stage.repeat(30) + ".sum()"));
  }

  @Test
  void aHugeLambdaKeepsItsOwnMethod() {
    String stage = ".map(n -> { " + "n = Math.abs(n) + 1; ".repeat(1500) + "return n; })";

    Differential.assertFusedAlike("", returning("IntStream.range(0, 3)" + stage + ".sum()"));
  }

  @Test
  void moreVariablesThanAMethodHasParameters() {
    StringBuilder locals = new StringBuilder();
    StringBuilder stages = new StringBuilder();
    for (int i = 0; i < 140; i += 2) {
      locals.append("long a" + i + " = " + i + ", b" + i + " = 1; ");
      stages.append(".map(n -> n + a" + i + " + b" + i + ")");
    }

    assertTooLarge(
        "static Object run() { " + locals + "return LongStream.of(1)" + stages + ".sum(); }");
  }

  @Test
  void aClassWhoseConstantsAreNearlyUsedUp() {
    StringBuilder members = new StringBuilder(returning("IntStream.range(0, 3).sum()"));
    for (int method = 0; method < 32; method++) {
      members.append("void m" + method + "() { String s;");
      for (int i = 0; i < 1000; i++) {
        members.append("s = \"" + method + "." + i + "\";");
      }
      members.append("}");
    }

    assertTooLarge(members.toString());
  }

  private static String methods(int count, String expression) {
    StringBuilder members = new StringBuilder("static Object run() { return m0(List.of(\"a\")); }");
    for (int i = 0; i < count; i++) {
      members.append("static Object m" + i + "(List<String> words) { return words.stream()");
      members.append(expression.replace("#", "" + i)).append("; }\n");
    }
    return members.toString();
  }

  @Test
  void thousandsOfPipelinesInOneClass() {
    Differential.assertFusedAlike(
        "",
        methods(
            3000,
            ".filter(w -> w.length() > #).map(w -> w + \"x\").mapToInt(String::length).sum()"));
  }

  @Test
  void loopsThatAddLambdasStopBeforeTheConstantsRunOut() {
    String grouping = ".collect(Collectors.groupingBy(String::length, Collectors.counting()))";
    Build build = Differential.of("", methods(4500, grouping)).assertAlike();
    assertThat(Set.copyOf(build.outcomes())).containsExactly("fused", "kept too-large");
  }

  @Test
  void aLargeMethodGetsNoLoopOfItsOwn() {
    String loop =
        "int sum = 0; for (int n : IntStream.range(0, 3).boxed().toList()) { sum += n; } ";
    String filler = "sum = Math.abs(sum) + 1; ".repeat(1200);

    Build small =
        Differential.assertFusedAlike("", "static Object run() { " + loop + "return sum; }");
    Build large =
        Differential.assertFusedAlike(
            "", "static Object run() { " + loop + filler + "return sum; }");

    assertThat(small.mentions("toList")).isFalse();
    assertThat(large.mentions("toList")).isTrue();
  }
}
