package dev.streamfuse.report.records;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one JSON Lines file, whole or not at all. */
final class EntryReader {
  private static final Gson JSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();
  private static final String START = "{\"file\":";

  private final Path path;
  private int lineNumber;

  private EntryReader(Path path) {
    this.path = path;
  }

  static List<Entry> read(Path path) throws BadFile {
    try (BufferedReader lines = TextFiles.open(path)) {
      return new EntryReader(path).read(lines);
    } catch (CharacterCodingException e) {
      String hint = path.toString().endsWith(".jfr") ? "; a recording goes after --jfr" : "";
      throw new BadFile(path, "not a StreamFuse report: it is not UTF-8 text" + hint);
    } catch (IOException e) {
      throw new BadFile(path, e);
    }
  }

  private List<Entry> read(BufferedReader lines) throws IOException, BadFile {
    List<Entry> entries = new ArrayList<>();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      lineNumber++;
      if (!line.isBlank()) {
        entries.add(entry(parse(line.strip())));
      }
    }
    return entries;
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
        optionalText(json, "reason"),
        optionalText(json, "detail"),
        optionalText(json, "uri"),
        optionalText(json, "class"),
        optionalText(json, "loop"),
        optionalText(json, "source"));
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
    String text = optionalText(json, name);
    if (text == null) {
      throw foreign("has no text in the field '" + name + "'");
    }
    return text;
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
