package dev.streamfuse.report.records;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The source file that some lines of a report tell of.
 *
 * @param path with forward slashes; absolute, unless the report's path is relative and not found
 * @param text null if the report does not hold it, and it is missing from the disk or has changed
 */
record Origin(String path, @Nullable SourceText text) {
  static Origin of(List<Line> lines, Path report) {
    Entry first = lines.get(0).entry();
    String path = first.uri() == null ? first.file() : pathOf(first.uri(), first.file());
    for (Line line : lines) {
      if (line.source() != null) {
        return new Origin(withSlashes(path), new SourceText(line.source()));
      }
    }
    for (Path base : bases(report)) {
      Origin found = onDisk(base, path, lines);
      if (found != null) {
        return found;
      }
    }
    return new Origin(withSlashes(path), null);
  }

  private static String pathOf(String uri, String otherwise) {
    try {
      return Objects.requireNonNullElse(new URI(uri).getPath(), otherwise);
    } catch (URISyntaxException e) {
      return otherwise;
    }
  }

  private static String withSlashes(String path) {
    return path.replace('\\', '/');
  }

  /** Where javac may have run: in a folder above the report, or here. */
  private static List<Path> bases(Path report) {
    List<Path> bases = new ArrayList<>();
    Path above = report.toAbsolutePath().normalize().getParent();
    for (; above != null; above = above.getParent()) {
      bases.add(above);
    }
    bases.add(Path.of(""));
    return bases;
  }

  /** Null unless a Java file is there that has the reported calls in their places. */
  private static @Nullable Origin onDisk(Path base, String path, List<Line> lines) {
    try {
      Path file = base.resolve(path);
      if (!path.endsWith(".java") || !Files.isRegularFile(file)) {
        return null;
      }
      SourceText text = new SourceText(TextFiles.readSource(file));
      String realPath = withSlashes(file.toRealPath().toString());
      // Not every one, as code that an annotation processor adds has no text of its own.
      long inPlace = lines.stream().filter(line -> text.extentOf(line.entry()) != null).count();
      return inPlace * 2 > lines.size() ? new Origin(realPath, text) : null;
    } catch (IOException | InvalidPathException unreadable) {
      return null;
    }
  }
}
