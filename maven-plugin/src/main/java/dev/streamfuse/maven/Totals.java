package dev.streamfuse.maven;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** How many pipelines the javac plugin has met, by what became of them. */
record Totals(int fused, int partial, int kept) {
  /** Reads the file that {@code -XDstreamfuse.totals} named. */
  static Totals read(Path file) throws IOException {
    Properties counts = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      counts.load(reader);
      return new Totals(
          Integer.parseInt(counts.getProperty("fused")),
          Integer.parseInt(counts.getProperty("partial")),
          Integer.parseInt(counts.getProperty("kept")));
    } catch (IllegalArgumentException e) {
      throw new IOException(file + " is damaged", e);
    }
  }

  Totals plus(Totals other) {
    return new Totals(fused + other.fused, partial + other.partial, kept + other.kept);
  }

  String describe() {
    int all = fused + partial + kept;
    return "%d of %d %s fused".formatted(fused, all, all == 1 ? "pipeline" : "pipelines")
        + (partial == 0 ? "" : ", " + partial + " partial")
        + (kept == 0 ? "" : ", " + kept + " kept");
  }
}
