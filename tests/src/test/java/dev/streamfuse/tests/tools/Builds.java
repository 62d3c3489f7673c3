package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import dev.streamfuse.tests.support.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Compiles the samples that other tools are run on, against the tests' own libraries. */
final class Builds {
  static final String LIBRARIES =
      libraries(
          "/guava/", "/mockito/", "/bytebuddy/", "/objenesis/", "/junit/junit/", "/hamcrest/");

  private Builds() {}

  /** A class path of the dependencies whose paths have one of the parts. */
  static String libraries(String... parts) {
    return String.join(
        File.pathSeparator,
        Project.dependencies(jar -> Arrays.stream(parts).anyMatch(jar::contains)));
  }

  static Source sample(String path) {
    return Source.of(Project.RESOURCES.resolve(path));
  }

  static Build plain(List<Source> sources) {
    return Build.plain(sources, "-g", "-cp", LIBRARIES).orFail();
  }

  /** Asserts that each stream pipeline was fused; under safer, which trusts less, four in five. */
  static Build fused(List<Source> sources, String strategy) {
    return fused(sources, strategy, strategy.equals("safer") ? 80 : 100);
  }

  static Build fused(List<Source> sources, String strategy, int leastPercentFused) {
    Build build = Build.fused(sources, "strategy=" + strategy, "-g", "-cp", LIBRARIES).orFail();
    List<ReportRecord> streams =
        build.report().stream().filter(record -> record.kind().equals("stream")).toList();
    assertThat(build.outcomes()).doesNotContain("kept internal-error");
    assertThat(streams).isNotEmpty();
    List<ReportRecord> others = streams.stream().filter(record -> !record.isFused()).toList();
    assertWithMessage("not fused, among others: %s", others.stream().limit(3).toList())
        .that(others.size())
        .isAtMost(streams.size() * (100 - leastPercentFused) / 100);
    return build;
  }

  static Path write(Build build, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> type : build.classes().entrySet()) {
      Path file = folder.resolve(type.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, type.getValue());
    }
    return folder;
  }
}
