package dev.streamfuse.report.view;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.streamfuse.report.BadFile;
import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Entry;
import dev.streamfuse.report.records.Extent;
import dev.streamfuse.report.records.Loop;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import dev.streamfuse.report.records.SourceFile;
import dev.streamfuse.report.records.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  static void write(Report report, @Nullable Profile profile, Writer out)
      throws IOException, BadFile {
    PageData data = new PageData(profile);
    Gson gson = new GsonBuilder().disableHtmlEscaping().create();
    Texts texts = new Texts();
    String separator = "";
    out.write("[");
    for (SourceFile file : report.files()) {
      out.write(separator + gson.toJson(data.file(file, texts.of(file))).replace("<", "\\u003c"));
      separator = ",\n";
    }
    out.write("]");
  }

  private JsonObject file(SourceFile file, Texts.OfFile texts) {
    JsonObject json = new JsonObject();
    json.addProperty("name", file.name());
    json.addProperty("shortName", file.shortName());
    json.addProperty("set", file.set().word());
    json.addProperty("text", texts.source());
    Map<String, Integer> methods = new LinkedHashMap<>();
    JsonArray pipelines = new JsonArray();
    for (Pipeline pipeline : file.pipelines()) {
      JsonObject one = pipeline(pipeline);
      Loop loop = texts.loops().get(pipeline);
      if (loop != null) {
        one.addProperty("shortLoop", loop.brief());
        one.addProperty("cases", loop.cases());
        one.add("loop", numbered(loop.full(), methods));
      }
      pipelines.add(one);
    }
    json.add("pipelines", pipelines);
    JsonArray parts = new JsonArray();
    methods.keySet().forEach(parts::add);
    json.add("parts", parts);
    return json;
  }

  /** The loops of a file repeat its helpers, so each part between blank lines is stored once. */
  private static JsonArray numbered(String code, Map<String, Integer> parts) {
    JsonArray numbers = new JsonArray();
    for (String part : code.split("\n\n", -1)) {
      parts.putIfAbsent(part, parts.size());
      numbers.add(parts.get(part));
    }
    return numbers;
  }

  private JsonObject pipeline(Pipeline pipeline) {
    Entry entry = pipeline.entry();
    JsonObject json = new JsonObject();
    json.addProperty("line", entry.line());
    json.addProperty("description", entry.pipeline());
    json.addProperty("status", entry.status().word());
    json.addProperty("reason", entry.reason());
    json.addProperty("detail", entry.detail());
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
