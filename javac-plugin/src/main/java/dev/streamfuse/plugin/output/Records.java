package dev.streamfuse.plugin.output;

import dev.streamfuse.core.Refusal;
import dev.streamfuse.plugin.Outcome;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.settings.Settings;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a report: one JSON object on each line. */
final class Records {
  private final StringBuilder lines = new StringBuilder();

  /** Starts a record with the fields that every report has. */
  Records start(SourceFile file, Outcome outcome) {
    lines.append("{\"file\":");
    quote(file.path());
    lines.append(",\"line\":").append(file.line(outcome.position()));
    lines.append(",\"column\":").append(file.column(outcome.position()));
    field("kind", Settings.spelling(outcome.kind()));
    field("pipeline", outcome.pipeline());
    field("strategy", Settings.spelling(outcome.strategy()));
    field("status", Settings.spelling(outcome.status()));
    Refusal refusal = outcome.refusal();
    if (refusal != null) {
      field("reason", refusal.reason().code());
      field("detail", refusal.detail());
    }
    return this;
  }

  /** A field without a value is left out. */
  Records field(String name, @Nullable String value) {
    if (value != null) {
      lines.append(",\"").append(name).append("\":");
      quote(value);
    }
    return this;
  }

  /** An empty list is left out. */
  Records field(String name, List<Integer> numbers) {
    if (!numbers.isEmpty()) {
      lines.append(",\"").append(name).append("\":").append(numbers.toString().replace(" ", ""));
    }
    return this;
  }

  /** A flag that is not set is left out. */
  Records flag(String name, boolean isSet) {
    if (isSet) {
      lines.append(",\"").append(name).append("\":true");
    }
    return this;
  }

  void end() {
    lines.append("}\n");
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  String text() {
    return lines.toString();
  }

  /** Escapes all but printable ASCII, so that the file reads the same in any encoding. */
  private void quote(String text) {
    lines.append('"');
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '\n') {
        lines.append("\\n");
      } else if (letter < ' ' || letter > '~') {
        lines.append("\\u").append(HexFormat.of().toHexDigits(letter));
      } else {
        lines.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    lines.append('"');
  }
}
