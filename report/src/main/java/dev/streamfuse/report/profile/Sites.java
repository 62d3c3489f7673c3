package dev.streamfuse.report.profile;

import dev.streamfuse.report.records.Extent;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import dev.streamfuse.report.records.SourceFile;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the pipeline that a call into the library belongs to. */
final class Sites {
  private static final Site UNKNOWN = new Site("(parallel, or stack cut off)", null);

  private final Report report;
  private final Map<String, List<SourceFile>> filesByClass = new HashMap<>();

  Sites(Report report) {
    this.report = report;
  }

  /**
   * Only the direct caller counts. A pipeline further down the stack has merely called the code
   * that uses a stream, and fusing it would not save that.
   */
  Site of(LibraryCall call) {
    Frame caller = call.caller();
    if (caller == null) {
      return UNKNOWN;
    }
    List<SourceFile> files = filesByClass.computeIfAbsent(caller.className(), this::filesHolding);
    return files.stream()
        .flatMap(file -> file.pipelines().stream())
        .filter(pipeline -> pipeline.covers(caller.line()))
        .min(likeliest(call.callee(), caller.line()))
        .or(() -> takingIn(caller.line(), files))
        .map(pipeline -> new Site(pipeline.place(), pipeline))
        .orElseGet(() -> new Site(placeOf(caller, files), null));
  }

  boolean hasRecordsOf(String className) {
    return !filesHolding(className).isEmpty();
  }

  /** A loop may hold the stages of a stream variable or of a private method. */
  private static Optional<Pipeline> takingIn(int line, List<SourceFile> files) {
    return files.stream()
        .flatMap(file -> file.pipelines().stream())
        .filter(pipeline -> pipeline.entry().otherLines().contains(line))
        .findFirst();
  }

  private List<SourceFile> filesHolding(String className) {
    return report.files().stream().filter(file -> file.holds(className)).toList();
  }

  /**
   * Several pipelines cover a line if one is in a lambda of another, or feeds an Optional chain.
   */
  private static Comparator<Pipeline> likeliest(Frame callee, int line) {
    return Comparator.<Pipeline, Boolean>comparing(
            pipeline -> pipeline.entry().kind().equals("optional") != callee.isOptional())
        .thenComparing(pipeline -> !pipeline.entry().mentions(callee.method()))
        .thenComparing(pipeline -> pipeline.entry().line() < line)
        .thenComparingInt(Sites::length);
  }

  /** Without the source, the pipeline that ends first is taken for the shortest. */
  private static int length(Pipeline pipeline) {
    Extent extent = pipeline.extent();
    return extent == null ? pipeline.entry().line() : extent.end() - extent.start();
  }

  private static String placeOf(Frame caller, List<SourceFile> files) {
    String type = caller.className().substring(caller.className().lastIndexOf('.') + 1);
    return caller.line() < 1 || files.isEmpty()
        ? type + "." + caller.method() + (caller.line() < 1 ? "" : ":" + caller.line())
        : files.get(0).shortName() + ":" + caller.line();
  }
}
