package dev.streamfuse.report.records;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a report says of one pipeline. Only a report folder has the fields from {@code uri} on.
 *
 * @param file the source path as javac was given it
 * @param uri the real path of the source
 * @param topLevelClass the binary name of the top-level class that holds the pipeline
 * @param otherLines the lines outside the pipeline's text that its loop has taken in
 * @param avoidsSort whether the loop selects the best elements in place of sorting them all
 * @param asksForStream whether the loop gets its elements from the collection's own stream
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
    List<Integer> otherLines,
    boolean avoidsSort,
    boolean asksForStream) {
  private static final String ARROW = " -> ";

  /** The same for all entries of one source file in a report. */
  String sourceId() {
    return uri != null ? uri : file;
  }

  /** The status, and the reason if there is one. */
  public String outcome() {
    return reason == null ? status.word() : status.word() + " (" + reason + ")";
  }

  /** Whether the description has a call of that name. */
  public boolean mentions(String method) {
    return calls().contains(method);
  }

  /** The words before the arrow of {@code List.filter -> collect(toSet)}. */
  public List<String> stages() {
    return List.of(pipeline.split(ARROW, -1)[0].split("\\.", -1));
  }

  /** What follows that arrow. */
  public String ending() {
    String[] sides = pipeline.split(ARROW, -1);
    return sides[sides.length - 1];
  }

  /** The words of {@code List.filter -> collect(toSet)}. */
  List<String> calls() {
    return List.of(pipeline.split("[^\\w$]+", -1));
  }
}
