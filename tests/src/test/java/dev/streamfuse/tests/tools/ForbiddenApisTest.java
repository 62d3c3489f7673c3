package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertThat;

import de.thetaphi.forbiddenapis.Checker;
import de.thetaphi.forbiddenapis.Logger;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Source;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs forbidden-apis, a linter of class files, on generated code and on suppressed lambdas. */
class ForbiddenApisTest {
  private static final List<Source> EVERY_CALL = List.of(Builds.sample("ApiSamples.java"));
  private static final List<Source> SUPPRESSED =
      List.of(
          new Source(
              "Names.java",
              """
              import java.util.*;
              @interface SuppressForbidden {}
              class Names {
                @SuppressForbidden Object lambda(List<String> names) {
                  return names.stream().map(name -> name.toLowerCase()).toList();
                }
                @SuppressForbidden Object reference(List<String> names) {
                  return names.stream().map(String::getBytes).toList();
                }
                Object careless(List<String> names) {
                  return names.stream().map(name -> name.toUpperCase()).toList();
                }
              }
              @SuppressForbidden class WholeClass {
                Object lambda(List<String> names) {
                  return names.stream().map(name -> String.format("%s", name)).toList();
                }
              }"""));

  @ParameterizedTest
  @ValueSource(strings = {"safe", "safer"})
  void generatedCodeTripsNothingNew(String strategy) throws Exception {
    assertThat(findings(Builds.fused(EVERY_CALL, strategy)))
        .isEqualTo(findings(Builds.plain(EVERY_CALL)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"safe", "safer"})
  void aSuppressionCoversWhatItCovered(String strategy) throws Exception {
    Build fused = Build.fused(SUPPRESSED, "strategy=" + strategy).orFail();

    assertThat(fused.outcomes())
        .containsExactly("kept suppressed", "kept suppressed", "fused", "fused");
    assertThat(findings(Builds.plain(SUPPRESSED)))
        .containsExactly("java.lang.String#toUpperCase()");
    assertThat(findings(fused)).containsExactly("java.lang.String#toUpperCase()");
  }

  /** The forbidden signatures that the classes use. */
  private static List<String> findings(Build build) throws Exception {
    Findings log = new Findings();
    Checker checker = new Checker(log, ClassLoader.getPlatformClassLoader());
    for (String signatures :
        List.of("jdk-unsafe", "jdk-deprecated", "jdk-non-portable", "jdk-reflection")) {
      checker.addBundledSignatures(signatures, "17");
    }
    checker.addSuppressAnnotation("SuppressForbidden");
    for (Map.Entry<String, byte[]> type : build.classes().entrySet()) {
      checker.streamReadClassToCheck(new ByteArrayInputStream(type.getValue()), type.getKey());
    }
    checker.run();
    return log.lines.stream()
        .filter(line -> line.startsWith("Forbidden "))
        .map(line -> line.replaceAll("^[^:]*: | \\[.*", ""))
        .distinct()
        .sorted()
        .toList();
  }

  private static final class Findings implements Logger {
    final List<String> lines = new ArrayList<>();

    @Override
    public void error(String line) {
      lines.add(line);
    }

    @Override
    public void warn(String line) {
      lines.add(line);
    }

    @Override
    public void info(String line) {}

    @Override
    public void debug(String line) {}
  }
}
