package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Differential;
import dev.streamfuse.tests.support.ReportRecord;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rewrite across an eager boundary fires for ordinary code, and not against an effect. */
class BoundaryTest {
  private static final String MERGE = "take turns";
  private static final String CUT = "stops as soon as";
  private static final String SELECT = "without a full sort";

  private static final String DATA =
      """
      record Pet(String name, int age) {}
      static final List<Pet> PETS = new ArrayList<>();
      static { for (int i = 0; i < 40; i++) PETS.add(new Pet("tom" + i * 7 % 11, 2 + i * 5 % 7)); }
      static final int[] AGES = {7, 2, 2};
      static int older(int age) { return age + 1; }
      """;

  /** In each body, LOUD(x) stands for x, or for x with a side effect. */
  static Stream<Arguments> rewrites() {
    return Stream.of(
        Arguments.of(
            MERGE,
            "return PETS.stream().map(p -> LOUD(p.name())).toList().stream().map(n -> LOUD(n.length())).toList();"),
        Arguments.of(
            MERGE,
            "return PETS.stream().filter(p -> LOUD(p.age()) > 1).collect(Collectors.toList()).stream().anyMatch(p -> LOUD(p.name()).startsWith(\"t\"));"),
        Arguments.of(
            MERGE,
            "return Arrays.stream(Arrays.stream(AGES).map(n -> LOUD(older(n))).toArray()).map(n -> LOUD(n)).sum();"),
        Arguments.of(
            MERGE,
            "return Arrays.stream(PETS.stream().map(p -> LOUD(p.name())).toArray(String[]::new)).filter(n -> LOUD(n).isEmpty()).count();"),
        Arguments.of(
            MERGE,
            "IntStream.range(0, 3).mapToObj(n -> LOUD(n * 2)).toList().forEach(n -> see(\"each\", n)); return null;"),
        Arguments.of(
            MERGE,
            "int sum = 0; for (Pet pet : PETS.stream().filter(p -> LOUD(p.age()) > 1).toList()) { sum += LOUD(pet.age()); if (sum > 8) break; } return sum;"),
        Arguments.of(CUT, "return Arrays.stream(AGES).filter(n -> LOUD(n) > 1).count() > 0;"),
        Arguments.of(
            SELECT,
            "return PETS.stream().sorted(Comparator.comparingInt(p -> LOUD(p.age()))).findFirst();"),
        Arguments.of(
            SELECT,
            "return PETS.stream().sorted((a, b) -> Integer.compare(LOUD(b.age()), a.age())).limit(2).toList();"),
        Arguments.of(
            SELECT,
            "return PETS.stream().sorted(Comparator.comparingInt(Pet::age).thenComparing(p -> LOUD(p.name()))).skip(1).limit(1).toList();"));
  }

  @ParameterizedTest
  @MethodSource("rewrites")
  void firesForOrdinaryCode(String rewrite, String body) {
    Build build =
        Differential.assertFusedAlike(
            "log=verbose",
            program(body.replaceAll("LOUD\\(([^()]*(\\([^()]*\\))?[^()]*)\\)", "$1")));

    assertThat(made(build, rewrite)).isTrue();
    assertThat(build.messages(Diagnostic.Kind.WARNING)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("rewrites")
  void doesNotFireAgainstAnEffect(String rewrite, String body) {
    Build build = Differential.of("log=very-verbose", program(loud(body))).assertAlike();

    assertThat(made(build, rewrite)).isFalse();
    assertThat(String.join("\n", build.messages(Diagnostic.Kind.NOTE)))
        .containsMatch("declined: .*" + rewrite + ".*see\\(");
    assertThat(
            build.report().stream()
                .filter(r -> r.kind().equals("stream"))
                .map(ReportRecord::outcome)
                .distinct()
                .toList())
        .containsExactly("fused");
  }

  @ParameterizedTest
  @MethodSource("rewrites")
  void firesRegardlessUnderAggressiveWithAWarning(String rewrite, String body) {
    Differential run = Differential.of("strategy=aggressive", program(loud(body)));

    assertThat(value(run.actual())).isEqualTo(value(run.expected()));
    assertThat(run.actual()).isNotEqualTo(run.expected());
    assertThat(run.fused().messages(Diagnostic.Kind.WARNING).toString())
        .containsMatch(rewrite + ".*see\\(");
  }

  @ParameterizedTest
  @ValueSource(strings = {"size()", "isEmpty()"})
  void aListThatIsOnlyMeasuredIsNeverBuilt(String query) {
    Build build =
        Differential.assertFusedAlike(
            "",
            "static Object run() { return IntStream.of(7, 2).mapToObj(n -> see(\"map\", n)).collect(Collectors.toList())."
                + query
                + "; }");

    assertThat(build.mentions("ArrayList")).isFalse();
  }

  @Test
  void theFirstFailureStillWins() {
    Build build =
        Differential.assertFusedAlike(
            "log=verbose",
            program(
                "return Stream.of(\"0\", \"x\").map(Integer::parseInt).toList().stream().map(n -> 1 / n).toList();"));

    assertThat(made(build, MERGE)).isTrue();
  }

  @Test
  void aNullAfterTheFirstMatchStillFails() {
    Differential run =
        Differential.of(
            "",
            program(
                "return Arrays.asList(\"a\", null).stream().filter(s -> s.length() > 0).count() > 0;"));

    assertThat(run.assertAlike().outcomes()).containsExactly("fused");
    assertThat(run.actual()).contains("NullPointerException");
  }

  @Test
  void aLocalThatAHandlerCanSeeIsNotAssignedEarly() {
    String body =
        """
        int sum = 0;
        try {
          for (String s : Arrays.asList("a", null).stream().map(String::trim).toList()) { sum++; }
        } catch (NullPointerException e) { }
        return sum;""";

    assertThat(made(Differential.assertFusedAlike("log=verbose", program(body)), MERGE)).isFalse();
  }

  @Test
  void aggressiveStillLetsALoopChangeItsSource() {
    Differential.of(
            "strategy=aggressive",
            program(
                "List<Pet> pets = new ArrayList<>(PETS); pets.stream().filter(p -> p.age() == 2).toList().forEach(pets::remove); return pets;"))
        .assertAlike();
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Pure", "@SideEffectFree", "@Contract(pure = true)"})
  void anAnnotationVouchesForAMethodExceptUnderSafer(String annotation) {
    String members =
        """
        @interface Pure {} @interface SideEffectFree {} @interface Contract { boolean pure(); }
        interface Scale { ANNOTATION int of(int n); }
        static Object run() {
          Scale scale = n -> -n;
          return Stream.of(1, 2).sorted(Comparator.comparingInt(n -> scale.of(n))).findFirst();
        }""";
    String annotated = members.replace("ANNOTATION", annotation);

    assertThat(made(Differential.assertFusedAlike("log=verbose", annotated), SELECT)).isTrue();
    assertThat(made(Differential.assertFusedAlike("log=verbose strategy=safer", annotated), SELECT))
        .isFalse();
    assertThat(
            made(
                Differential.assertFusedAlike("log=verbose", members.replace("ANNOTATION", "")),
                SELECT))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static int key(int n) { while (n > 1) n /= 2; return n; }",
        "static int key(int n) { return n > 1 ? key(n / 2) : n; }",
        "static int key(int n) { return IntStream.iterate(n, i -> i + 1).filter(i -> i > 2).findFirst().getAsInt(); }",
        "@interface Pure {} @Pure static int key(int n) { for (; n > 1; n /= 2) new Random(); return n; }"
      })
  void codeThatMayNeverEndIsNeitherMovedNorSkipped(String key) {
    Build build =
        Differential.assertFusedAlike(
            "log=verbose",
            key
                + """
                static Object run() {
                  return List.of(
                      Stream.of(4, 2).map(n -> 8 / n).toList().stream().map(n -> key(n)).toList(),
                      IntStream.of(4, 2).filter(n -> key(n) > 0).count() > 0,
                      Stream.of(4, 2).sorted(Comparator.comparingInt(n -> key(n))).findFirst());
                }""");

    assertThat(made(build, MERGE)).isFalse();
    assertThat(made(build, CUT)).isFalse();
    assertThat(made(build, SELECT)).isFalse();
  }

  private static String loud(String body) {
    return body.replace("LOUD(", "see(\"loud\", ");
  }

  private static String value(String observation) {
    return observation.substring(0, observation.indexOf(" after "));
  }

  private static String program(String body) {
    return DATA + "static Object run() { " + body + " }";
  }

  private static boolean made(Build build, String rewrite) {
    return build.messages(Diagnostic.Kind.NOTE).stream()
        .anyMatch(note -> note.contains(rewrite) && !note.contains("declined"));
  }
}
