package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs javac with Lombok, MapStruct, and Error Prone with NullAway, with and without the plugin.
 */
class OtherToolsTest {
  private static final String PROGRAM =
      """
      package shop;

      import java.util.List;
      import java.util.stream.Stream;
      import org.jspecify.annotations.Nullable;

      public class Shop {
        @lombok.Builder
        @lombok.Getter
        public static class Item {
          private final @lombok.Builder.Default int size = Stream.of(1, 2).mapToInt(n -> n).sum();
        }

        public record Name(String text) {}

        public record Label(String text) {}

        @org.mapstruct.Mapper
        public interface Labels {
          Label label(Name name);

          default List<Label> all(List<Name> names) {
            return names.stream().map(this::label).toList();
          }
        }

        static @Nullable String find(String key) {
          return key.isEmpty() ? null : key;
        }

        static int findings(List<String> keys) {
          return keys.stream().filter(key -> key == keys.get(0)).mapToInt(key -> find(key).length()).sum();
        }

        public static void main(String[] args) {
          System.out.println(Stream.of(Item.builder().build()).map(Item::getSize).toList());
          System.out.println(new Shop$LabelsImpl().all(List.of(new Name("tea"))) + " " + findings(List.of("a")));
        }
      }

      class Later {
        boolean found = Stream.of("a").anyMatch(text -> text == Shop.find("b"));
      }
      """;

  private static final String ERROR_PRONE =
      "-Xplugin:ErrorProne -Xep:NullAway:WARN -XepOpt:NullAway:AnnotatedPackages=shop -XepExcludedPaths:.*Impl.java";
  private static final String STREAM_FUSE = "-Xplugin:StreamFuse report=report";
  private static final String TOOLS =
      String.join(
          File.pathSeparator,
          Project.dependencies(jar -> !jar.contains("streamfuse") && !jar.contains("jmh")));

  @TempDir Path folder;

  @Test
  void theFindingsAndTheProgramAreTheSameInEitherOrder() {
    Project.write(folder.resolve("Shop.java"), PROGRAM);
    String ours = Project.JAR.toString();

    String expected = buildAndRun(TOOLS, ERROR_PRONE);

    assertThat(expected).containsMatch("(?s)\\[NullAway].*Label\\[text=tea]");
    assertThat(expected).contains("[ReferenceEquality]");
    assertThat(buildAndRun(ours + File.pathSeparator + TOOLS, STREAM_FUSE, ERROR_PRONE))
        .isEqualTo(expected);
    assertThat(buildAndRun(TOOLS + File.pathSeparator + ours, ERROR_PRONE, STREAM_FUSE))
        .isEqualTo(expected);
    assertThat(
            ReportRecord.readAll(folder.resolve("report")).stream()
                .map(ReportRecord::outcome)
                .toList())
        .containsExactlyElementsIn(Collections.nCopies(5, "fused"));
  }

  private String buildAndRun(String processorPath, String... plugins) {
    String out = "out" + processorPath.hashCode();
    List<String> words =
        new ArrayList<>(List.of("-cp", TOOLS, "-processorpath", processorPath, "-d", out));
    // Error Prone needs these; StreamFuse does not.
    Project.read(Project.ROOT.resolve(".mvn/jvm.config"))
        .lines()
        .forEach(flag -> words.add("-J" + flag));
    words.addAll(List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW"));
    words.addAll(List.of(plugins));
    words.add("Shop.java");
    String findings = Command.javac(folder, Map.of(), words.toArray(String[]::new)).orFail();
    return findings.replaceAll("WARNING: .*\n", "")
        + Command.run(folder, Map.of(), List.of(Project.tool("java"), "-cp", out, "shop.Shop"))
            .orFail();
  }
}
