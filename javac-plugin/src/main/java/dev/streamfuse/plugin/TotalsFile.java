package dev.streamfuse.plugin;

import com.sun.tools.javac.util.Options;
import dev.streamfuse.plugin.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Hands a compilation's totals to the Maven plugin, which names a properties file with {@code
 * -XDstreamfuse.totals=URI}. Unlike a diagnostic, a file also gets out of a forked javac intact.
 */
final class TotalsFile {
  private TotalsFile() {}

  static void writeIfAsked(Options options, Map<Outcome.Status, Integer> totals)
      throws IOException {
    String uri = options.get("streamfuse.totals");
    if (uri != null) {
      List<String> lines = new ArrayList<>();
      for (Outcome.Status status : Outcome.Status.values()) {
        lines.add(Settings.spelling(status) + "=" + totals.getOrDefault(status, 0));
      }
      Files.write(Path.of(URI.create(uri)), lines);
    }
  }
}
