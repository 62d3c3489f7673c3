package dev.streamfuse.report.view;

import dev.streamfuse.report.BadFile;
import dev.streamfuse.report.records.Extent;
import dev.streamfuse.report.records.Loop;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import dev.streamfuse.report.records.SourceFile;
import dev.streamfuse.report.records.Texts;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each pipeline and its loop in short, for the terminal. */
public final class Loops {
  private final PrintStream out;

  private Loops(PrintStream out) {
    this.out = out;
  }

  public static void print(Report report, PrintStream out) throws BadFile {
    out.print(Summary.headline(report));
    Texts texts = new Texts();
    for (SourceFile file : report.files()) {
      new Loops(out).print(file, texts.of(file));
    }
  }

  /** Pipelines that were merged into one loop are shown together. */
  private void print(SourceFile file, Texts.OfFile texts) {
    Map<Object, List<Pipeline>> byLoop = new LinkedHashMap<>();
    for (Pipeline pipeline : file.pipelines()) {
      Loop loop = texts.loops().get(pipeline);
      byLoop
          .computeIfAbsent(loop != null ? loop : pipeline, key -> new ArrayList<>())
          .add(pipeline);
    }
    for (List<Pipeline> merged : byLoop.values()) {
      out.println();
      for (Pipeline pipeline : merged) {
        print(
            "",
            pipeline.place()
                + "  "
                + pipeline.entry().outcome()
                + ": "
                + pipeline.entry().pipeline());
        print("  ", pipeline.entry().detail());
      }
      Pipeline last = merged.get(merged.size() - 1);
      Loop loop = texts.loops().get(last);
      if (loop != null) {
        print("- ", textOf(last, texts.source()));
        print("+ ", Objects.requireNonNullElse(loop.brief(), loop.full()));
        print("  ", loop.cases());
      }
    }
  }

  /** Later lines keep their indentation relative to the statement's first. */
  private static @Nullable String textOf(Pipeline pipeline, @Nullable String source) {
    Extent extent = pipeline.extent();
    if (extent == null || source == null) {
      return null;
    }
    String before = source.substring(source.lastIndexOf('\n', extent.start()) + 1, extent.start());
    String indentation = before.substring(0, before.length() - before.stripLeading().length());
    return source.substring(extent.start(), extent.end()).replace("\n" + indentation, "\n");
  }

  private void print(String mark, @Nullable String text) {
    if (text != null) {
      text.lines()
          .forEach(
              line ->
                  out.println(Table.printable(mark + line.replace("\t", "    ")).stripTrailing()));
    }
  }
}
