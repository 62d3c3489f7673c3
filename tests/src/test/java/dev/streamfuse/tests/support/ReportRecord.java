package dev.streamfuse.tests.support;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of the report. */
public record ReportRecord(
    String file,
    int line,
    int column,
    String kind,
    String pipeline,
    String strategy,
    String status,
    @Nullable String reason,
    @Nullable String detail) {
  private static final Gson JSON = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  public static List<ReportRecord> readAll(Path report) {
    return Project.read(report)
        .lines()
        .map(line -> JSON.fromJson(line, ReportRecord.class))
        .toList();
  }

  public boolean isFused() {
    return status.equals("fused");
  }

  /** "fused", or the status and the reason. */
  public String outcome() {
    return reason == null ? status : status + " " + reason;
  }
}
