package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar holds a renamed copy of Guava, and must still know the program's by its own names. */
class GuavaTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Streams.stream((Iterable<String>) list).map(s -> s + 1).toList()",
        "Streams.concat(list.stream(), list.stream()).map(s -> s + 1).toList()",
        "list.stream().collect(ImmutableList.toImmutableList())",
        "immutableList.stream().map(s -> s + 1).toList()",
        "immutableSet.stream().map(s -> s + 1).toList()"
      })
  void itsSourcesAndCollectorsFuse(String pipeline) {
    Build build = build(pipeline);

    assertThat(build.outcomes()).contains("fused");
    assertThat(build.outcomes()).containsNoneOf("partial", "skipped");
    assertThat(build.mentions("shaded")).isFalse();
  }

  @Test
  void itsListsAreToldApartAtRunTime() {
    Build build = build("list.stream().map(s -> s + 1).toList()");

    assertThat(build.mentions("com.google.common.collect.RegularImmutableList")).isTrue();
  }

  @Test
  void aDeclaredListNeedsNoLookUp() {
    Build build = build("immutableList.stream().map(s -> s + 1).toList()");

    assertThat(build.outcomes()).containsExactly("fused");
    assertThat(build.mentions("spliterator")).isFalse();
  }

  private static Build build(String pipeline) {
    String text =
        """
        import com.google.common.collect.*;
        import java.util.List;
        class Shop {
          Object run(
              List<String> list, ImmutableList<String> immutableList, ImmutableSet<String> immutableSet) {
            return %s;
          }
        }
        """
            .formatted(pipeline);
    return Build.fused(
            List.of(new Source("Shop.java", text)), "", "-cp", Project.classPathWithGuava())
        .orFail();
  }
}
