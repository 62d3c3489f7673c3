package dev.streamfuse.report.records;

import org.jspecify.annotations.Nullable;

/** An entry of a report, placed in its file. */
public final class Pipeline {
  private final SourceFile file;
  private final Entry entry;
  private final @Nullable Extent extent;

  Pipeline(SourceFile file, Entry entry, @Nullable Extent extent) {
    this.file = file;
    this.entry = entry;
    this.extent = extent;
  }

  public SourceFile file() {
    return file;
  }

  public Entry entry() {
    return entry;
  }

  /** Null if the source is missing, or has no such call where the entry points. */
  public @Nullable Extent extent() {
    return extent;
  }

  /** As in {@code Cart.java:12}, which the {@code skip} setting also takes. */
  public String place() {
    return file.shortName() + ":" + entry.line();
  }

  /** Whether a fused Optional chain takes the result of this pipeline. */
  public boolean feedsFusedChain() {
    return extent != null
        && file.pipelines().stream()
            .filter(
                other ->
                    other.entry.kind().equals("optional") && other.entry.status() == Status.FUSED)
            .map(other -> other.extent)
            .anyMatch(
                chain ->
                    chain != null && chain.start() == extent.start() && chain.end() > extent.end());
  }

  /** Without the source, each call of the chain may have had a line of its own. */
  public boolean covers(int line) {
    return extent != null
        ? line >= extent.firstLine() && line <= extent.lastLine()
        : line <= entry.line() && line >= entry.line() - entry.calls().size();
  }
}
