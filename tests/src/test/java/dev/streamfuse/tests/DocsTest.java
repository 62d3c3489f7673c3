package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import dev.streamfuse.tests.support.Source;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The snippets in the docs are the ones that are built and run. */
class DocsTest {
  private static List<String> snippets(String page, String languages) {
    Pattern fenced = Pattern.compile("```(?:" + languages + ")\n(.*?)```", Pattern.DOTALL);
    List<String> snippets =
        fenced
            .matcher(Project.read(Project.ROOT.resolve(page)))
            .results()
            .map(match -> squeezed(match.group(1)))
            .toList();
    assertThat(snippets).isNotEmpty();
    return snippets;
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String everythingIn(Path folder, String... suffixes) {
    return squeezed(
        Arrays.stream(suffixes)
            .flatMap(suffix -> Project.files(folder, suffix).stream())
            .map(Project::read)
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource({"README.md, xml", "docs/setup.md, xml|groovy|java"})
  void buildSnippetsComeFromTheExampleProjects(String page, String languages) {
    String examples =
        everythingIn(Project.ROOT.resolve("examples"), "pom.xml", ".gradle", "module-info.java");

    snippets(page, languages).forEach(snippet -> assertThat(examples).contains(snippet));
  }

  @Test
  void theReadmeShowsTheRealLoop(@TempDir Path dump) {
    Path example = Project.ROOT.resolve("examples/Orders.java");
    Build.fused(List.of(Source.of(example)), "dump=" + dump).orFail();

    List<String> beforeAndAfter = snippets("README.md", "java");

    assertThat(squeezed(Project.read(example))).contains(beforeAndAfter.get(0));
    assertThat(everythingIn(dump, ".java")).contains(beforeAndAfter.get(1));
  }

  @Test
  void theSampleOperationIsTheRealOne() {
    assertThat(everythingIn(Project.ROOT.resolve("fusion-core/src"), "PeekOp.java"))
        .contains(snippets("docs/architecture.md", "java").get(0));
  }

  @Test
  void theAnnotationSampleDoesWhatItsPageSays() {
    String members = snippets("docs/settings.md", "java").get(0) + " void audit(int price) {}";

    Build build = Build.fused(List.of(Source.ofMembers("Subject", members)), "").orFail();

    assertThat(build.report().stream().map(ReportRecord::strategy).toList())
        .containsExactly("none", "safer")
        .inOrder();
  }
}
