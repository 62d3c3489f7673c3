package dev.streamfuse.report.records;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A source file, with its pipelines in their order. */
public final class SourceFile {
  private final String path;
  private final String name;
  private final String shortName;
  private final @Nullable SourceText text;
  private final Set<String> topLevelClasses = new HashSet<>();
  private final List<Pipeline> pipelines;

  SourceFile(Version version, FileNames names) {
    path = version.path();
    name = names.belowCommonFolder(path);
    shortName = names.shortest(path);
    text = version.text();
    pipelines =
        version.entries().stream()
            .sorted(Comparator.comparingInt(Entry::line).thenComparingInt(Entry::column))
            .map(entry -> new Pipeline(this, entry, text == null ? null : text.extentOf(entry)))
            .toList();
    for (Entry entry : version.entries()) {
      if (entry.topLevelClass() != null) {
        topLevelClasses.add(entry.topLevelClass());
      }
    }
    if (text != null) {
      topLevelClasses.addAll(text.topLevelClasses(FileNames.last(path).replace(".java", "")));
    }
  }

  /** The path without the folders that all files share. */
  public String name() {
    return name;
  }

  /** The shortest ending of the path that no other file has. */
  public String shortName() {
    return shortName;
  }

  /** Null if the report does not hold it, and it is missing from the disk or has changed. */
  public @Nullable SourceText text() {
    return text;
  }

  public List<Pipeline> pipelines() {
    return pipelines;
  }

  /** Whether the class of that binary name is in this file, nested or not. */
  public boolean holds(String className) {
    int nested = className.lastIndexOf('$');
    return holdsTopLevel(className) || (nested > 0 && holds(className.substring(0, nested)));
  }

  private boolean holdsTopLevel(String className) {
    return topLevelClasses.isEmpty()
        ? ("/" + path).endsWith("/" + className.replace('.', '/') + ".java")
        : topLevelClasses.contains(className);
  }
}
