package dev.streamfuse.report.view;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Entry;
import dev.streamfuse.report.records.Extent;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import dev.streamfuse.report.records.SourceFile;
import dev.streamfuse.report.records.SourceText;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files and pipelines as JSON, from which the page's script draws those that are in view. */
final class PageData {
  private record Rank(int number, CostView.Row cost) {}

  private final Map<Pipeline, Rank> ranks = new HashMap<>();

  private PageData(@Nullable Profile profile) {
    for (int i = 0; profile != null && i < profile.ranking().size(); i++) {
      Profile.Charge charge = profile.ranking().get(i);
      Pipeline pipeline = charge.site().pipeline();
      if (pipeline != null) {
        ranks.put(pipeline, new Rank(i, new CostView(profile).row("", charge.cost(), "")));
      }
    }
  }

  /** It has no {@code <}, so no source text can end the script element around it. */
  static String json(Report report, @Nullable Profile profile) {
    PageData data = new PageData(profile);
    JsonArray files = new JsonArray();
    report.files().forEach(file -> files.add(data.file(file)));
    return new GsonBuilder().disableHtmlEscaping().create().toJson(files).replace("<", "\\u003c");
  }

  private JsonObject file(SourceFile file) {
    JsonObject json = new JsonObject();
    json.addProperty("name", file.name());
    json.addProperty("shortName", file.shortName());
    SourceText source = file.text();
    json.addProperty("text", source == null ? null : source.text());
    JsonArray pipelines = new JsonArray();
    file.pipelines().forEach(pipeline -> pipelines.add(pipeline(pipeline)));
    json.add("pipelines", pipelines);
    return json;
  }

  private JsonObject pipeline(Pipeline pipeline) {
    Entry entry = pipeline.entry();
    JsonObject json = new JsonObject();
    json.addProperty("line", entry.line());
    json.addProperty("description", entry.pipeline());
    json.addProperty("status", entry.status().word());
    json.addProperty("reason", entry.reason());
    json.addProperty("detail", entry.detail());
    json.addProperty("loop", entry.loop());
    Extent extent = pipeline.extent();
    json.addProperty("firstLine", extent == null ? entry.line() : extent.firstLine());
    json.addProperty("lastLine", extent == null ? entry.line() : extent.lastLine());
    if (extent != null) {
      json.addProperty("start", extent.start());
      json.addProperty("end", extent.end());
    }
    Rank rank = ranks.get(pipeline);
    if (rank != null) {
      json.addProperty("rank", rank.number());
      json.addProperty("allocation", rank.cost().allocation());
      json.addProperty("cpu", rank.cost().cpu());
    }
    return json;
  }
}
