package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ICoverageNode;
import org.jacoco.core.analysis.ICoverageNode.CounterEntity;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.runner.JUnitCore;

/** A fully tested service passes the same coverage and mutation gates with the plugin. */
class CoverageTest {
  private static final String SERVICE = "shop.Shop";
  private static final String CHECK = "shop.ShopCheck";
  private static final double POINTS = 3;
  private static final List<Source> SOURCES =
      List.of(
          Builds.sample("tools/shop/Shop.java"),
          Builds.sample("tools/shop/Item.java"),
          Builds.sample("tools/shop/ShopCheck.java"));
  private static final Build PLAIN = Builds.plain(SOURCES);

  @ParameterizedTest
  @ValueSource(strings = {"safe", "safer"})
  void jacocoFindsTheSameCoverage(String strategy) throws Exception {
    ICoverageNode plain = coverage(PLAIN);
    ICoverageNode fused = coverage(Builds.fused(SOURCES, strategy));

    for (CounterEntity counter :
        List.of(CounterEntity.BRANCH, CounterEntity.LINE, CounterEntity.INSTRUCTION)) {
      assertWithMessage("%s, plain", counter).that(percent(plain, counter)).isEqualTo(100);
      assertWithMessage("%s", counter).that(percent(fused, counter)).isWithin(POINTS).of(100);
    }
    // Code that JaCoCo skips would look covered too.
    assertThat(fused.getBranchCounter().getTotalCount())
        .isAtLeast(plain.getBranchCounter().getTotalCount());
  }

  @Test
  @EnabledIfSystemProperty(
      named = "pit",
      matches = "true",
      disabledReason = "slow; run tests/mutation-score")
  void pitFindsTheSameScore(@TempDir Path folder) throws IOException {
    double plain = mutationScore(PLAIN, folder.resolve("plain"));
    double safe = mutationScore(Builds.fused(SOURCES, "safe"), folder.resolve("safe"));
    double safer = mutationScore(Builds.fused(SOURCES, "safer"), folder.resolve("safer"));

    assertThat(plain).isAtLeast(95);
    assertWithMessage("safe").that(safe).isWithin(POINTS).of(plain);
    assertWithMessage("safer").that(safer).isWithin(POINTS).of(plain);
  }

  private static double percent(ICoverageNode coverage, CounterEntity counter) {
    return 100 * coverage.getCounter(counter).getCoveredRatio();
  }

  private static ICoverageNode coverage(Build build) throws Exception {
    byte[] original = build.classes().get(SERVICE);
    LoggerRuntime runtime = new LoggerRuntime();
    RuntimeData data = new RuntimeData();
    ExecutionDataStore executed = new ExecutionDataStore();
    SortedMap<String, byte[]> classes = new TreeMap<>(build.classes());
    classes.put(SERVICE, new Instrumenter(runtime).instrument(original, SERVICE));
    runtime.startup(data);
    try {
      Class<?> check = new Build(true, classes, List.of(), List.of()).loader().loadClass(CHECK);
      assertThat(JUnitCore.runClasses(check).getFailures()).isEmpty();
      data.collect(executed, new SessionInfoStore(), false);
    } finally {
      runtime.shutdown();
    }
    CoverageBuilder builder = new CoverageBuilder();
    new Analyzer(executed, builder).analyzeClass(original, SERVICE);
    return builder.getClasses().iterator().next();
  }

  private static double mutationScore(Build build, Path folder) throws IOException {
    Path classes = Builds.write(build, folder.resolve("classes"));
    String tool =
        Builds.libraries(
            "/pitest/", "/asm/", "/jopt-simple/", "/commons-", "/junit/junit/", "/hamcrest/");
    Command.run(
            folder,
            Map.of(),
            List.of(
                Project.tool("java"),
                "-cp",
                classes + File.pathSeparator + tool,
                "org.pitest.mutationtest.commandline.MutationCoverageReport",
                "--targetClasses=" + SERVICE,
                "--targetTests=" + CHECK,
                "--sourceDirs=" + Project.RESOURCES.resolve("tools"),
                "--reportDir=report",
                "--outputFormats=CSV"))
        .orFail();
    List<String> mutants = Project.read(folder.resolve("report/mutations.csv")).lines().toList();
    List<String> missed =
        mutants.stream().filter(line -> line.matches(".*,(SURVIVED|NO_COVERAGE),.*")).toList();
    System.out.printf(
        "%s: %d of %d mutants detected%n",
        folder.getFileName(), mutants.size() - missed.size(), mutants.size());
    missed.forEach(System.out::println);
    return 100.0 * (mutants.size() - missed.size()) / mutants.size();
  }
}
