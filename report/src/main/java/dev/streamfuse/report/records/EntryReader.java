package dev.streamfuse.report.records;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import dev.streamfuse.report.BadFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one JSON Lines file, whole or not at all. */
final class EntryReader {
  private static final Gson JSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();
  private static final String START = "{\"file\":";
  private static final Comparator<Line> BY_POSITION =
      Comparator.comparing(
          Line::entry, Comparator.comparingInt(Entry::line).thenComparingInt(Entry::column));

  private final Path path;
  private final boolean keepsLoops;
  private int lineNumber;

  private EntryReader(Path path, boolean keepsLoops) {
    this.path = path;
    this.keepsLoops = keepsLoops;
  }

  /** The lines for each source file, in the order of their positions there. */
  static Map<String, List<Line>> withLoops(Path path) throws BadFile {
    return new EntryReader(path, true).read();
  }

  static Map<String, List<Line>> withoutLoops(Path path) throws BadFile {
    return new EntryReader(path, false).read();
  }

  private Map<String, List<Line>> read() throws BadFile {
    try (BufferedReader lines = TextFiles.open(path)) {
      return read(lines);
    } catch (CharacterCodingException e) {
      String hint = path.toString().endsWith(".jfr") ? "; a recording goes after --jfr" : "";
      throw new BadFile(path, "not a StreamFuse report: it is not UTF-8 text" + hint);
    } catch (IOException e) {
      throw new BadFile(path, e);
    }
  }

  private Map<String, List<Line>> read(BufferedReader lines) throws IOException, BadFile {
    Map<String, List<Line>> bySource = new LinkedHashMap<>();
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      lineNumber++;
      if (!text.isBlank()) {
        JsonObject json = parse(text.strip());
        Line line = new Line(entry(json), loop(json), optionalText(json, "source"));
        bySource.computeIfAbsent(line.entry().sourceId(), id -> new ArrayList<>()).add(line);
      }
    }
    bySource.values().forEach(ofSource -> ofSource.sort(BY_POSITION));
    return bySource;
  }

  private JsonObject parse(String line) throws BadFile {
    try {
      if (JSON.fromJson(line, JsonElement.class) instanceof JsonObject object) {
        return object;
      }
    } catch (JsonParseException e) {
      if (line.startsWith(START) || (START.startsWith(line) && !isLoneBrace(line))) {
        throw new BadFile(
            path, "the record on line " + lineNumber + " is cut short or damaged; compile again");
      }
    }
    throw foreign("is not a JSON object");
  }

  /** So starts any JSON document that is laid out on several lines. */
  private boolean isLoneBrace(String line) {
    return lineNumber == 1 && line.equals("{");
  }

  private Entry entry(JsonObject json) throws BadFile {
    return new Entry(
        text(json, "file"),
        position(json, "line"),
        position(json, "column"),
        text(json, "kind"),
        text(json, "pipeline"),
        status(text(json, "status")),
        word(json, "reason"),
        word(json, "detail"),
        word(json, "uri"),
        word(json, "class"),
        numbers(json, "otherLines"),
        isSet(json, "avoidsSort"),
        isSet(json, "asksForStream"));
  }

  private @Nullable Loop loop(JsonObject json) {
    String full = keepsLoops ? optionalText(json, "loop") : null;
    return full == null
        ? null
        : new Loop(full, optionalText(json, "shortLoop"), optionalText(json, "cases"));
  }

  private static boolean isSet(JsonObject json, String name) {
    return new JsonPrimitive(true).equals(json.get(name));
  }

  private static List<Integer> numbers(JsonObject json, String name) {
    return json.get(name) instanceof JsonArray array
        ? array.asList().stream()
            .filter(item -> item instanceof JsonPrimitive value && value.isNumber())
            .map(JsonElement::getAsInt)
            .toList()
        : List.of();
  }

  private Status status(String word) throws BadFile {
    for (Status status : Status.values()) {
      if (status.word().equals(word)) {
        return status;
      }
    }
    throw foreign("has the status '" + word + "', not fused, partial or kept");
  }

  private String text(JsonObject json, String name) throws BadFile {
    String text = word(json, name);
    if (text == null) {
      throw foreign("has no text in the field '" + name + "'");
    }
    return text;
  }

  /** A text that many records repeat, so that they had better share it. */
  private static @Nullable String word(JsonObject json, String name) {
    String text = optionalText(json, name);
    return text == null ? null : text.intern();
  }

  private static @Nullable String optionalText(JsonObject json, String name) {
    return json.get(name) instanceof JsonPrimitive value && value.isString()
        ? value.getAsString()
        : null;
  }

  private int position(JsonObject json, String name) throws BadFile {
    if (json.get(name) instanceof JsonPrimitive value && value.isNumber()) {
      double number = value.getAsDouble();
      if (number == (int) number) {
        return (int) number;
      }
    }
    throw foreign("has no whole number in the field '" + name + "'");
  }

  private BadFile foreign(String fault) {
    return new BadFile(path, "not a StreamFuse report: line " + lineNumber + " " + fault);
  }
}
