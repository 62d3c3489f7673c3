package dev.streamfuse.tests;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Case;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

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
}
