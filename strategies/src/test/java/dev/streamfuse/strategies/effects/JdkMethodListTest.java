package dev.streamfuse.strategies.effects;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.streamfuse.strategies.effects.JdkMethods.Kind;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the list of known methods against the JDK that runs the test. */
class JdkMethodListTest {
  static Stream<String> classes() {
    return JdkMethods.KNOWN.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("classes")
  void eachEntryNamesOneMethodThatNoSubclassCanChangeUnseen(String name)
      throws ClassNotFoundException {
    Class<?> type = Class.forName(name);
    Map<String, Kind> entries = JdkMethods.KNOWN.getOrDefault(name, Map.of());

    assertThat(entries).isNotEmpty();
    entries.forEach(
        (signature, kind) -> {
          List<Executable> found =
              Stream.<Executable>concat(
                      Stream.of(type.getDeclaredMethods()),
                      Stream.of(type.getDeclaredConstructors()))
                  .filter(method -> !method.isSynthetic() && signature(method).equals(signature))
                  .toList();
          assertWithMessage(signature).that(found).hasSize(1);
          assertWithMessage("%s may be overridden", signature)
              .that(isOverridable(found.get(0)) && kind != Kind.ENTRY && !kind.combines())
              .isFalse();
        });
  }

  private static boolean isOverridable(Executable method) {
    return !(method instanceof Constructor)
        && !Modifier.isStatic(method.getModifiers())
        && !Modifier.isFinal(method.getModifiers())
        && !Modifier.isFinal(method.getDeclaringClass().getModifiers());
  }

  private static String signature(Executable method) {
    return (method instanceof Constructor ? "<init>" : method.getName())
        + Arrays.stream(method.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(joining(",", "(", ")"));
  }
}
