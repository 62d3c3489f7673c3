package dev.streamfuse.report.records;

import java.util.List;
import java.util.stream.IntStream;

/** A source file, with its pipelines in their order. */
public final class SourceFile {
  private final Version version;
  private final FileNames names;
  private final SourceSet set;
  private final List<Pipeline> pipelines;

  SourceFile(Version version, FileNames names) {
    this.version = version;
    this.names = names;
    set = version.root().set();
    pipelines =
        IntStream.range(0, version.entries().size())
            .mapToObj(i -> new Pipeline(this, version.entries().get(i), version.extents().get(i)))
            .toList();
  }

  Version version() {
    return version;
  }

  /** The path without the folders that all files share. */
  public String name() {
    return names.belowCommonFolder(version.path());
  }

  /** The shortest ending of the path that no other file has. */
  public String shortName() {
    return names.shortest(version.path());
  }

  public SourceSet set() {
    return set;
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
    return version.topLevelClasses().isEmpty()
        ? ("/" + version.path()).endsWith("/" + className.replace('.', '/') + ".java")
        : version.topLevelClasses().contains(className);
  }
}
