package dev.streamfuse.report.view;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.streamfuse.report.BadFile;
import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One web page with its style, script and data inside it. */
public final class Page {
  private static final int SITES = 10;

  private Page() {}

  /** The data is written file by file, so that a page may be larger than the memory. */
  public static void write(String project, Report report, @Nullable Profile profile, Writer out)
      throws IOException, BadFile {
    List<Pipeline> pipelines = report.pipelines();
    List<Tally> reasons = Tally.byReason(pipelines);
    Map<String, Object> model = new HashMap<>();
    model.put("project", project.isEmpty() ? null : project);
    model.put("all", Tally.of("", pipelines));
    model.put("pipelineCount", Words.count(pipelines.size(), "pipeline"));
    model.put("fileCount", Words.count(report.files().size(), "file"));
    model.put("kinds", Tally.byKind(pipelines));
    model.put("sourceSets", Tally.bySourceSet(pipelines));
    model.put("reasons", reasons);
    model.put("longestReasonBar", reasons.isEmpty() ? 1 : reasons.get(0).total());
    if (profile != null) {
      CostView costs = new CostView(profile);
      model.put("costs", costs);
      model.put("ranking", costs.ranking(SITES));
    }
    model.put("style", resource("page.css"));
    StringWriter top = new StringWriter();
    new DefaultMustacheFactory()
        .compile(new StringReader(resource("page.mustache")), "page")
        .execute(top, model);
    out.write(top + "<script id=\"data\" type=\"application/json\">");
    PageData.write(report, profile, out);
    out.write(
        "</script>\n<script>"
            + resource("code.js")
            + resource("page.js")
            + "</script>\n</body>\n</html>\n");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
