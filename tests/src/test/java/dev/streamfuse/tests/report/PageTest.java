package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;
import static dev.streamfuse.tests.report.Workspace.FUSED;
import static dev.streamfuse.tests.report.Workspace.KEPT;
import static dev.streamfuse.tests.report.Workspace.type;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --html}, as a browser shows it. */
@Tag("one-jdk")
class PageTest {
  private final Workspace work;

  PageTest(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  private JsonObject ask(String report, String script) {
    work.tool(report, "--html", "out/page.html").orFail();
    return Browser.ask(work.folder().resolve("out/page.html"), script).getAsJsonObject();
  }

  private static List<String> texts(JsonObject answer, String name) {
    return answer.getAsJsonArray(name).asList().stream().map(JsonElement::getAsString).toList();
  }

  @Test
  void showsEachPipelineBesideItsLoopOrReasonAndFilters() {
    work.compile(
        "report/",
        work.write("A.java", type("A", FUSED, KEPT)),
        work.write("B.java", type("B", FUSED)));

    JsonObject answer =
        ask(
            "report",
            """
            const seen = {totals: texts('#totals .sum td'), loops: texts('.fused pre')};
            seen.marked = all('.pipeline').map(
                row => [...row.querySelectorAll('mark')].map(mark => mark.textContent).join(''));
            all('.switch')[0].click();
            seen.full = texts('.fused pre');
            seen.details = texts('.kept .outcome');
            set('status', 'fused');
            seen.fused = texts('.badge');
            all('nav button').at(-1).click();
            seen.chosen = texts('h3');
            all('#reasons button')[0].click();
            seen.parallel = texts('.badge');
            set('search', 'B.java');
            seen.none = texts('#list');
            return seen;
            """);

    assertThat(texts(answer, "totals")).containsExactly("all", "2", "0", "1").inOrder();
    assertThat(texts(answer, "marked")).containsExactly(FUSED, KEPT, FUSED).inOrder();
    assertThat(texts(answer, "loops").get(0)).contains("while (");
    assertThat(texts(answer, "loops").get(0)).doesNotContain("fused$");
    assertThat(texts(answer, "full").get(0)).contains("fused$");
    assertThat(texts(answer, "details").get(0)).contains("sequential");
    assertThat(texts(answer, "fused")).containsExactly("fused", "fused");
    assertThat(texts(answer, "chosen")).containsExactly("B.java");
    assertThat(texts(answer, "parallel")).containsExactly("kept: parallel");
    assertThat(texts(answer, "none")).containsExactly("No pipeline matches.");
  }

  @Test
  void aFolderOfTheFirstVersionShowsItsLoopsUnderTheProjectsName() {
    JsonObject answer =
        ask(
            Workspace.SAMPLES + "/folder-v1",
            """
            const seen = {title: texts('h1'), loops: texts('pre'), badges: texts('.badge')};
            set('set', 'test');
            seen.tests = texts('h3');
            return seen;
            """);

    assertThat(texts(answer, "title").get(0)).startsWith("shop ");
    assertThat(texts(answer, "badges")).hasSize(5);
    assertThat(texts(answer, "loops")).hasSize(3);
    assertThat(texts(answer, "loops").get(0)).contains("price > 0");
    assertThat(texts(answer, "tests")).containsExactly("test/java/shop/ShopCheck.java");
  }

  @Test
  void noLineBreaksWithinAName() {
    String name = "aName" + "ThatIsLongerThanALine".repeat(4);
    work.compile(
        "report/",
        work.write(
            "A.java", type("A", FUSED.replace("word ", name + " ").replace("word.", name + "."))));

    JsonObject answer =
        ask(
            "report",
            """
            const lines = [];
            const walker = document.createTreeWalker(all('main')[0], NodeFilter.SHOW_TEXT);
            while (walker.nextNode()) {
              for (const match of walker.currentNode.data.matchAll(/aName\\w+|->/g)) {
                const range = new Range();
                range.setStart(walker.currentNode, match.index);
                range.setEnd(walker.currentNode, match.index + match[0].length);
                lines.push(new Set([...range.getClientRects()].map(box => box.top)).size);
              }
            }
            return {lines, overflow: document.documentElement.scrollWidth - innerWidth};
            """);

    assertThat(Set.copyOf(texts(answer, "lines"))).containsExactly("1");
    assertThat(answer.get("overflow").getAsInt()).isAtMost(0);
  }

  @Test
  void sourceTextStaysText() {
    String markup = "\"</script><!--<script><img src=x> &amp; {{data}} é😀\"";
    String pipeline = "words.stream().filter(word -> word.equals(" + markup + ")).count()";
    String source = "// <b>\n\n\n\n" + type("A", pipeline) + "\n\n\n// The end.\n";
    work.compile("report/", work.write("A.java", source.replace("\n", "\r\n")));

    JsonObject answer =
        ask(
            "report",
            """
            all('.gap').forEach(gap => gap.click());
            return {lines: texts('.line'), loops: texts('pre'), marked: texts('mark').join(''),
                    foreign: texts('img, main b, [src], [href]')};
            """);

    assertThat(texts(answer, "lines")).isEqualTo(source.lines().toList());
    assertThat(answer.get("marked").getAsString()).isEqualTo(pipeline);
    assertThat(texts(answer, "loops").get(0)).contains("</script><!--<script><img src=x> &amp;");
    assertThat(texts(answer, "foreign")).isEmpty();
  }

  @Test
  void aReportFileTakesItsSourceFromTheDiskUnlessThatHasChanged() {
    work.compile(
        "single.jsonl",
        work.write("A.java", type("A", FUSED)),
        work.write("B.java", type("B", KEPT)));
    work.write("B.java", "\n" + type("B", KEPT));

    List<String> sources =
        texts(ask("single.jsonl", "return {sources: texts('.source')};"), "sources");

    assertThat(sources.get(0)).contains(FUSED);
    assertThat(sources.get(1)).contains("has changed");
  }

  @Test
  void ofTenThousandPipelinesItDrawsAFewAndFindsAny() {
    StringBuilder report = new StringBuilder();
    for (int i = 0; i < 10_000; i++) {
      report.append(
          """
          {"file":"F%d.java","line":%d,"column":1,"kind":"stream","pipeline":"List -> op%d",\
          "status":"fused"}
          """
              .formatted(i / 20, i % 20 + 1, i));
    }
    work.write("large.jsonl", report.toString());

    JsonObject answer =
        ask(
            "large.jsonl",
            """
            const seen = {count: texts('#count'), drawn: all('.pipeline').length};
            all('#more')[0].click();
            seen.drawnLater = all('.pipeline').length;
            set('search', 'op9999');
            seen.found = texts('.outcome code');
            return seen;
            """);

    assertThat(texts(answer, "count")).containsExactly("10000 of 10000 pipelines");
    assertThat(answer.get("drawn").getAsInt()).isLessThan(100);
    assertThat(answer.get("drawnLater").getAsInt()).isGreaterThan(answer.get("drawn").getAsInt());
    assertThat(texts(answer, "found")).containsExactly("List -> op9999");
  }
}
