package dev.streamfuse.tests;

import dev.streamfuse.tests.support.Case;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A case that needs flags or several files is a folder, whose script fails on a difference. */
class FolderCasesTest {
  private static final Path ANALYSERS = Case.FOLDER.resolve("analysers");

  static List<Path> ofPrograms() {
    return Project.files(Case.FOLDER, "run.sh").stream()
        .filter(script -> !script.startsWith(ANALYSERS))
        .toList();
  }

  static List<Path> ofAnalysers() {
    return Project.files(ANALYSERS, "run.sh");
  }

  @ParameterizedTest
  @MethodSource("ofPrograms")
  void aProgramBehavesAlike(Path script) {
    run(script);
  }

  @Tag("one-jdk")
  @ParameterizedTest
  @MethodSource("ofAnalysers")
  void anAnalyserSeesNoDifference(Path script) {
    run(script);
  }

  private static void run(Path script) {
    Command.run(
            Project.ROOT,
            Map.of("JAVA_HOME", System.getProperty("java.home")),
            List.of("sh", script.toString(), Project.JAR.toString()))
        .orFail();
  }
}
