package dev.streamfuse.report.profile;

import dev.streamfuse.report.records.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * A place that calls the stream library.
 *
 * @param place {@code File.java:line}, or {@code Class.method:line} in a file without records
 * @param pipeline null if the reports have none there, as in a library that was not compiled
 */
public record Site(String place, @Nullable Pipeline pipeline) {
  public String outcome() {
    return pipeline == null ? "no record" : pipeline.entry().outcome();
  }
}
