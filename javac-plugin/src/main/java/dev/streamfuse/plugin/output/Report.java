package dev.streamfuse.plugin.output;

import dev.streamfuse.core.Refusal;
import dev.streamfuse.plugin.Outcome;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.util.List;

/** Writes the report: one JSON object on each line. */
public final class Report {
  private final Settings.Output output;

  /** Empties the file, so that a bad path shows at once and no stale record survives. */
  public Report(Settings.Output output) throws BadSetting {
    this.output = output;
    OutputFiles.write(output, output.path(), "", false);
  }

  public void append(SourceFile file, List<Outcome> outcomes) throws BadSetting {
    StringBuilder lines = new StringBuilder();
    for (Outcome outcome : outcomes) {
      int line = file.line(outcome.position());
      lines.append("{\"file\":").append(quote(file.path()));
      lines.append(",\"line\":").append(line);
      lines.append(",\"column\":").append(file.column(outcome.position()));
      lines.append(",\"kind\":").append(quote(Settings.spelling(outcome.kind())));
      lines.append(",\"pipeline\":").append(quote(outcome.pipeline()));
      lines.append(",\"strategy\":").append(quote(Settings.spelling(outcome.strategy())));
      lines.append(",\"status\":").append(quote(Settings.spelling(outcome.status())));
      Refusal refusal = outcome.refusal();
      if (refusal != null) {
        lines.append(",\"reason\":").append(quote(refusal.reason().code()));
        lines.append(",\"detail\":").append(quote(refusal.detail()));
      }
      lines.append("}\n");
    }
    if (!outcomes.isEmpty()) {
      OutputFiles.write(output, output.path(), lines.toString(), true);
    }
  }

  /** Escapes all but printable ASCII, so that the file reads the same in any encoding. */
  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ' || letter > '~') {
        json.append("\\u").append(java.util.HexFormat.of().toHexDigits(letter));
      } else {
        json.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    return json.append('"').toString();
  }
}
