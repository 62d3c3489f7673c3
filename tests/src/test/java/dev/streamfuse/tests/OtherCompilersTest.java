package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Case;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import dev.streamfuse.tests.support.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the cases with NetBeans' builds of javac, which the profile other-compilers fetches. */
@EnabledIfSystemProperty(named = "other.compilers", matches = ".+")
class OtherCompilersTest {
  private static final String NEWEST = "jdk-27+26";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> javac21() throws IOException {
    return cases("jdk-21u", 21);
  }

  @TestFactory
  Stream<DynamicTest> javac26() throws IOException {
    return cases("jdk-26+35", 26);
  }

  @TestFactory
  Stream<DynamicTest> javac27() throws IOException {
    return cases(NEWEST, 27);
  }

  @Test
  void aDumpIsTheSameWithoutATableOfEndPositions() throws IOException {
    String text =
        "import java.util.List; class Sum { int of(List<Integer> all, int by) { /* kept */"
            + " return all.stream().map(n -> n * by).mapToInt(n -> n + 1).sum(); } }";
    Path source = Project.write(folder.resolve("Sum.java"), text);

    Build.fused(List.of(Source.of(source)), "dump=" + folder.resolve("here")).orFail();
    compile(NEWEST, Project.JDK, List.of(source), "dump=" + folder.resolve("there"));

    // The formatter does not run on this compiler.
    assertThat(Project.read(folder.resolve("there/Sum.java")).replaceAll("\\s", ""))
        .isEqualTo(Project.read(folder.resolve("here/Sum.java")).replaceAll("\\s", ""));
  }

  private Stream<DynamicTest> cases(String compiler, int version) throws IOException {
    int release = Math.min(version, Project.JDK);
    List<Case> cases = Case.upTo(release).stream().filter(each -> each.holdsUnder("safe")).toList();
    Build plain = compile(compiler, release, Case.files(cases), "");
    Build fused = compile(compiler, release, Case.files(cases), "strategy=safe");
    return cases.stream()
        .map(each -> dynamicTest(each.name(), () -> each.check("safe", plain, fused)));
  }

  /** Without settings, the plugin is left out. */
  private Build compile(String compiler, int release, List<Path> files, String settings)
      throws IOException {
    Path out = Files.createTempDirectory(folder, "classes");
    Path report = Project.write(out.resolve("report.jsonl"), "");
    String jar = System.getProperty("other.compilers") + "/nb-javac-" + compiler;
    List<String> words = new ArrayList<>(List.of(Project.tool("java"), "-XX:TieredStopAtLevel=1"));
    // The JDK's own javac must be out of sight.
    words.addAll(
        List.of("--limit-modules", "java.base,java.logging,java.xml,jdk.zipfs,jdk.unsupported"));
    words.addAll(List.of("-cp", jar + "-api.jar" + File.pathSeparator + jar + ".jar"));
    words.addAll(List.of("com.sun.tools.javac.Main", "-proc:none", "-encoding", "UTF-8"));
    words.addAll(List.of("--release", "" + release, "-d", out.toString()));
    if (!settings.isEmpty()) {
      words.addAll(List.of("-processorpath", Project.JAR.toString()));
      words.add("-Xplugin:StreamFuse report=" + report + " " + settings);
    }
    files.forEach(file -> words.add(file.toString()));
    assertThat(Command.run(folder, Map.of(), words).orFail()).doesNotContain("[StreamFuse]");

    SortedMap<String, byte[]> classes = new TreeMap<>();
    for (Path file : Project.files(out, ".class")) {
      classes.put(file.getFileName().toString().replace(".class", ""), Files.readAllBytes(file));
    }
    return new Build(true, classes, List.of(), ReportRecord.readAll(report));
  }
}
