package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.ImmutableSet;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Source;
import java.lang.instrument.ClassDefinition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Redefines a class after an edit, as a debugger does. The JVM refuses if the methods change. */
class HotSwapTest {
  private static final Map<List<String>, Build> BUILDS = new HashMap<>();
  private static final String REFUSED = "refused";
  private static final String SOURCE =
      """
      import java.util.*;
      import java.util.stream.*;
      public class Subject {
        static int calls;
        static int three() { calls++; return 3; }
        public static Object run() {
          List<Integer> numbers = new ArrayList<>(List.of(5, 1, 4, 2, 3));
          int least = numbers.get(1);
          int offset = numbers.get(0);
          return numbers.stream().filter(n -> n > least).map(n -> n * 2).limit(2).collect(Collectors.toList())
              + " " + Stream.of(7, 9, 8).sorted(Comparator.comparingInt(n -> -n)).findFirst().orElse(0);
        }
      }""";

  /** An edit, and the builds in which it can be swapped in. */
  enum Edit {
    BODY("n * 2", "n * 2 + 1", "plain", "safer", "safe"),
    BOX_IS_USED("n * 2", "n.hashCode()", "plain", "safer", "safe"),

    CONSTANT_TO_CALL("n * 2", "n * three()", "plain", "safer", "safe"),
    // Which methods a loop needs can depend on what its lambdas may do.
    EFFECT_IN_COMPARATOR("n -> -n", "n -> n * three()", "plain"),
    // Outside the lambdas, a constant becomes a parameter of the loop.
    ARGUMENT_TO_CALL("limit(2)", "limit(three())", "plain"),
    NEW_CAPTURE("n * 2", "n * offset"),
    CAPTURE_OF_ANOTHER_LAMBDA("n * 2", "n * least");

    final String before;
    final String after;
    final ImmutableSet<String> swapsIn;

    Edit(String before, String after, String... swapsIn) {
      this.before = before;
      this.after = after;
      this.swapsIn = ImmutableSet.copyOf(swapsIn);
    }

    String edited() {
      return SOURCE.replace(before, after);
    }
  }

  @TestFactory
  Stream<DynamicTest> anEditIsRefusedOrTakesFullEffect() {
    return Stream.of("plain", "safer", "safe")
        .flatMap(
            strategy ->
                Stream.of(Edit.values())
                    .map(edit -> dynamicTest(strategy + " " + edit, () -> check(edit, strategy))));
  }

  private static void check(Edit edit, String strategy) throws Exception {
    assertWithMessage("%s under %s", edit, strategy)
        .that(afterASwap(edit, strategy))
        .isEqualTo(edit.swapsIn.contains(strategy) ? afterARestart(edit) : REFUSED);
  }

  private static String afterARestart(Edit edit) throws ReflectiveOperationException {
    return run(build(edit.edited(), "plain").loader().loadClass("Subject"));
  }

  private static String afterASwap(Edit edit, String strategy) throws Exception {
    Class<?> subject = build(SOURCE, strategy).loader().loadClass("Subject");
    String before = run(subject);
    byte[] edited = build(edit.edited(), strategy).classes().get("Subject");
    try {
      ByteBuddyAgent.install().redefineClasses(new ClassDefinition(subject, edited));
    } catch (UnsupportedOperationException e) {
      return REFUSED;
    }
    String after = run(subject);
    assertThat(after).isNotEqualTo(before);
    return after;
  }

  private static Build build(String text, String strategy) {
    List<Source> sources = List.of(new Source("Subject.java", text));
    return BUILDS.computeIfAbsent(
        List.of(text, strategy),
        key -> strategy.equals("plain") ? Builds.plain(sources) : Builds.fused(sources, strategy));
  }

  private static String run(Class<?> subject) throws ReflectiveOperationException {
    return (String) subject.getMethod("run").invoke(null);
  }
}
