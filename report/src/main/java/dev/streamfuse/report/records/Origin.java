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
 * What one report says of one source file.
 *
 * @param path with forward slashes; absolute, unless the report's path is relative and not found
 */
record Version(String path, List<Entry> entries, @Nullable SourceText text) {
  /** The entries are all of one source file. */
  static Version of(List<Entry> entries, Path report) {
    Entry first = entries.get(0);
    String path = first.uri() == null ? first.file() : pathOf(first.uri(), first.file());
    for (Entry entry : entries) {
      if (entry.source() != null) {
        return new Version(withSlashes(path), entries, new SourceText(entry.source()));
      }
    }
    for (Path base : bases(report)) {
      Version found = onDisk(base, path, entries);
      if (found != null) {
        return found;
      }
    }
    return new Version(withSlashes(path), entries, null);
  }

  /**
   * Two modules may each have a {@code src/Main.java}, so a relative path alone says too little.
   */
  boolean describesSameFile(Version other) {
    boolean absolute = path.matches("(\\w:)?/.*");
    return path.equals(other.path) && (absolute || entries.equals(other.entries));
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
  private static @Nullable Version onDisk(Path base, String path, List<Entry> entries) {
    try {
      Path file = base.resolve(path);
      if (!path.endsWith(".java") || !Files.isRegularFile(file)) {
        return null;
      }
      SourceText text = new SourceText(TextFiles.readSource(file));
      String realPath = withSlashes(file.toRealPath().toString());
      // Not every one, as code that an annotation processor adds has no text of its own.
      long inPlace = entries.stream().filter(entry -> text.extentOf(entry) != null).count();
      return inPlace * 2 > entries.size() ? new Version(realPath, entries, text) : null;
    } catch (IOException | InvalidPathException unreadable) {
      return null;
    }
  }
}
