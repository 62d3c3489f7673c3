package dev.streamfuse.report.view;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Entry;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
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

  public static String of(Report report, @Nullable Profile profile) {
    List<Pipeline> pipelines = report.pipelines();
    List<Tally> reasons = Tally.by(Entry::reason, pipelines);
    Map<String, Object> model = new HashMap<>();
    model.put("all", Tally.of("", pipelines));
    model.put("pipelineCount", Words.count(pipelines.size(), "pipeline"));
    model.put("fileCount", Words.count(report.files().size(), "file"));
    model.put("kinds", Tally.by(Entry::kind, pipelines));
    model.put("reasons", reasons);
    model.put("longestReasonBar", reasons.isEmpty() ? 1 : reasons.get(0).total());
    if (profile != null) {
      CostView costs = new CostView(profile);
      model.put("costs", costs);
      model.put("ranking", costs.ranking(SITES));
    }
    model.put("style", resource("page.css"));
    model.put("script", resource("page.js"));
    model.put("data", PageData.json(report, profile));
    StringWriter page = new StringWriter();
    new DefaultMustacheFactory()
        .compile(new StringReader(resource("page.mustache")), "page")
        .execute(page, model);
    return page.toString();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
