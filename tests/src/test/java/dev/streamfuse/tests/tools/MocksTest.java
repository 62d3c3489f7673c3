package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Mockito's mocks and spies and the JDK's proxies see and answer the same calls with the plugin.
 * Each build gets its own JVM, since Mockito rewrites classes of the JDK.
 */
class MocksTest {
  private static final List<Source> SOURCES = List.of(Builds.sample("tools/Mocks.java"));

  @TempDir static Path folder;
  private static List<String> expected;

  @BeforeAll
  static void runWithoutThePlugin() throws IOException {
    expected = scenarios(Builds.plain(SOURCES), "plain");
    assertThat(expected)
        .containsAtLeast(
            "stubbed stream: [ab, cde] after [stream]", "proxy of Set, sum: 6 after [stream]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"safe", "safer"})
  void everyScenarioEndsAlike(String strategy) throws IOException {
    assertThat(scenarios(Builds.fused(SOURCES, strategy), strategy))
        .containsExactlyElementsIn(expected);
  }

  private static List<String> scenarios(Build build, String name) throws IOException {
    Path classes = Builds.write(build, folder.resolve(name));
    Command.run(
            classes,
            Map.of(),
            List.of(
                Project.tool("java"),
                "-XX:TieredStopAtLevel=1",
                "-javaagent:" + Builds.libraries("/mockito-core/"),
                "-cp",
                classes + File.pathSeparator + Builds.LIBRARIES,
                "Mocks",
                "scenarios.txt"))
        .orFail();
    return Project.read(classes.resolve("scenarios.txt")).lines().toList();
  }
}
