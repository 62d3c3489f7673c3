package dev.streamfuse.report.records;

import dev.streamfuse.report.BadFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the source and the loops of one file at a time. A {@link Report} does not hold them, as
 * those of a large project would not fit in memory.
 */
public final class Texts {
  /**
   * The texts of one source file.
   *
   * @param source null if the report does not hold it, and it is missing from the disk or has
   *     changed
   */
  public record OfFile(@Nullable String source, Map<Pipeline, Loop> loops) {}

  private @Nullable Path lastReport;
  private Map<String, List<Line>> lastLines = Map.of();

  public OfFile of(SourceFile file) throws BadFile {
    Version version = file.version();
    List<Line> lines = linesOf(version);
    Map<Pipeline, Loop> loops = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Loop loop = lines.get(i).loop();
      if (loop != null) {
        loops.put(file.pipelines().get(i), loop);
      }
    }
    SourceText text = Origin.of(lines, version.report()).text();
    return new OfFile(text == null ? null : text.text(), loops);
  }

  private List<Line> linesOf(Version version) throws BadFile {
    Entry first = version.entries().get(0);
    // Only a folder's records have texts, so a report file is read once and may be a pipe.
    if (first.uri() == null) {
      return version.entries().stream().map(entry -> new Line(entry, null, null)).toList();
    }
    if (!version.report().equals(lastReport)) {
      lastLines = EntryReader.withLoops(version.report());
      lastReport = version.report();
    }
    List<Line> lines = lastLines.getOrDefault(first.sourceId(), List.of());
    if (!lines.stream().map(Line::entry).toList().equals(version.entries())) {
      throw new BadFile(
          version.report(), "it has changed meanwhile; try again when the build is done");
    }
    return lines;
  }
}
