package dev.streamfuse.report.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one report says of one source file, without the long texts.
 *
 * @param path as {@link Origin} has it
 * @param extents for each entry; null where the source does not show it
 * @param topLevelClasses the binary names, as far as they are known
 */
record Version(
    String path,
    Path report,
    List<Entry> entries,
    List<@Nullable Extent> extents,
    List<String> topLevelClasses) {
  /** The lines are all of one source file. */
  static Version of(List<Line> lines, Path report) {
    Origin origin = Origin.of(lines, report);
    SourceText text = origin.text();
    List<Entry> entries = lines.stream().map(Line::entry).toList();
    List<@Nullable Extent> extents = new ArrayList<>(entries.size());
    Set<String> classes = new LinkedHashSet<>();
    for (Entry entry : entries) {
      extents.add(text == null ? null : text.extentOf(entry));
      if (entry.topLevelClass() != null) {
        classes.add(entry.topLevelClass());
      }
    }
    if (text != null) {
      classes.addAll(text.topLevelClasses(FileNames.last(origin.path()).replace(".java", "")));
    }
    return new Version(origin.path(), report, entries, extents, List.copyOf(classes));
  }

  /**
   * Two modules may each have a {@code src/Main.java}, so a relative path alone says too little.
   */
  boolean describesSameFile(Version other) {
    boolean absolute = path.matches("(\\w:)?/.*");
    return path.equals(other.path) && (absolute || entries.equals(other.entries));
  }

  SourceRoot root() {
    return SourceRoot.of(path, topLevelClasses.isEmpty() ? null : topLevelClasses.get(0));
  }
}
