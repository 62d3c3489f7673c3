package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a dump puts the generated methods. */
class DumpLayoutTest {
  @Test
  void aLoopFollowsItsMemberAsSoonAsJavaAllows(@TempDir Path folder) {
    String source =
        """
        import java.util.stream.IntStream;

        enum Size {
          SMALL(IntStream.range(0, 3).map(i -> i * i).sum()),
          LARGE(9);

          int low = IntStream.range(0, 4).map(i -> i * 2).sum(), high = 5; // Two fields.

          Size(int area) {}

          int first(int n) {
            return IntStream.range(0, n).map(i -> i * 3).sum();
          }

          int last(int n) {
            return IntStream.range(0, n).map(i -> i * 4).sum();
          }
        }
        """;

    Build.fused(List.of(new Source("Size.java", source)), "dump=" + folder).orFail();

    String dump = Project.read(folder.resolve("Size.java"));
    Pattern landmarks = Pattern.compile("i \\* \\w|LARGE|Two fields|Size\\(|int first|int last");
    assertThat(landmarks.matcher(dump).results().map(found -> found.group()).toList())
        .containsExactly(
            "LARGE",
            "Two fields",
            "i * i",
            "i * 2",
            "Size(",
            "int first",
            "i * 3",
            "int last",
            "i * 4")
        .inOrder();
    Build.plain(List.of(new Source("Size.java", dump))).orFail();
  }
}
