package dev.streamfuse.report.records;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a report. Only a report folder has the fields from {@code uri} on.
 *
 * @param file the source path as javac was given it
 * @param uri the real path of the source
 * @param topLevelClass the binary name of the top-level class that holds the pipeline
 * @param source the whole source text, which only the first entry of a file has
 */
public record Entry(
    String file,
    int line,
    int column,
    String kind,
    String pipeline,
    Status status,
    @Nullable String reason,
    @Nullable String detail,
    @Nullable String uri,
    @Nullable String topLevelClass,
    @Nullable String loop,
    @Nullable String source) {

  /** The status, and the reason if there is one. */
  public String outcome() {
    return reason == null ? status.word() : status.word() + " (" + reason + ")";
  }

  /** Whether the description has a call of that name. */
  public boolean mentions(String method) {
    return calls().contains(method);
  }

  /** The words of {@code List.filter -> collect(toSet)}. */
  List<String> calls() {
    return List.of(pipeline.split("[^\\w$]+", -1));
  }
}
