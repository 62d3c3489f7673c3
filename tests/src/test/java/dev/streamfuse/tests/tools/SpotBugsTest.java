package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.random.Mode;
import dev.streamfuse.tests.random.RandomPipelines;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * SpotBugs, at its default threshold and without a filter, finds nothing that it did not find
 * before.
 */
@Tag("one-jdk")
class SpotBugsTest {
  private static final int PIPELINES = Integer.getInteger("spotbugs.pipelines", 300);
  private static final Pattern FINDING =
      Pattern.compile("^[HM] \\w (\\w+) .*? (\\w+\\.java):\\[lines? (\\d+).*$", Pattern.MULTILINE);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"SAFE", "SAFER"})
  void findsNothingNew(Mode mode) throws IOException {
    List<Source> sources = new ArrayList<>(RandomPipelines.sources(PIPELINES, 1, mode));
    sources.add(Builds.sample("tools/shop/Shop.java"));
    sources.add(Builds.sample("tools/shop/Item.java"));
    sources.add(Builds.sample("ApiSamples.java"));
    String classPath = Project.classPathWithGuava();
    Build plain = Build.plain(sources, "-g", "-cp", classPath).orFail();
    Build fused = Build.fused(sources, mode.setting(), "-g", "-cp", classPath).orFail();

    Map<String, String> before = findings(plain, "plain");
    Map<String, String> after = findings(fused, "fused");

    assertThat(Collections.frequency(fused.outcomes(), "fused")).isGreaterThan(PIPELINES / 2);
    // Random code has faults of its own, which shows that the analysis ran.
    assertThat(before).isNotEmpty();
    after.keySet().removeAll(before.keySet());
    assertThat(after.values()).isEmpty();
  }

  /** The message of each finding, by its pattern and line. */
  private Map<String, String> findings(Build build, String name) throws IOException {
    Path classes = Builds.write(build, folder.resolve(name));
    String printed =
        Command.run(
                folder,
                Map.of(),
                List.of(
                    Project.tool("java"),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    String.join(File.pathSeparator, Project.dependencies(jar -> true)),
                    "edu.umd.cs.findbugs.FindBugs2",
                    "-quiet",
                    "-longBugCodes",
                    "-auxclasspath",
                    Project.classPathWithGuava(),
                    classes.toString()))
            .orFail();
    Map<String, String> findings = new TreeMap<>();
    FINDING
        .matcher(printed)
        .results()
        .forEach(
            found ->
                findings.put(
                    found.group(1) + " " + found.group(2) + ":" + found.group(3), found.group()));
    return findings;
  }
}
