package dev.streamfuse.tests;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Case;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every program under cases/ with and without the plugin, as its header asks. */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> casesBehaveAsWithPlainJavac() {
    List<Case> cases = Case.upTo(Project.JDK);
    List<Source> sources = Case.files(cases).stream().map(Source::of).toList();
    Build plain = Build.plain(sources).orFail();
    return Stream.of("safer", "safe", "aggressive")
        .flatMap(
            strategy -> {
              Build fused = Build.fused(sources, "strategy=" + strategy).orFail();
              return cases.stream()
                  .filter(each -> each.holdsUnder(strategy))
                  .map(
                      each ->
                          dynamicTest(
                              strategy + " " + each.name(),
                              () -> each.check(strategy, plain, fused)));
            });
  }

  static List<Path> scripts() {
    return Project.files(Case.FOLDER, "run.sh");
  }

  /** A case that needs flags or several files is a folder, whose script fails on a difference. */
  @ParameterizedTest
  @MethodSource("scripts")
  void folderCasesPass(Path script) {
    Command.run(
            Project.ROOT,
            Map.of("JAVA_HOME", System.getProperty("java.home")),
            List.of("sh", script.toString(), Project.JAR.toString()))
        .orFail();
  }
}
