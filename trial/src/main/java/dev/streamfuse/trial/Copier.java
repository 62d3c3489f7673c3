package dev.streamfuse.trial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Copies a project so that nothing in the copy leads back: no link, and no pointer of git's. */
final class Copier {
  /** What in a git folder belongs to other work trees, or points to them. */
  private static final Set<String> OF_OTHER_TREES =
      Set.of("worktrees", "modules", "commondir", "gitdir", "locked");

  private final Path root;

  /** The folders that are copied whole, with their copies. */
  private final Map<Path, Path> copied = new HashMap<>();

  private Copier(Path root) {
    this.root = root;
  }

  /** Gives the project's folder within the copy. */
  static Path copy(Original original, Path target) throws IOException {
    Copier copier = new Copier(original.root());
    for (Path part : original.parts()) {
      if (Files.isDirectory(part, NOFOLLOW_LINKS) && !part.endsWith(".git")) {
        copier.copied.put(part, target.resolve(original.root().relativize(part)));
      }
    }
    for (Path part : original.parts()) {
      Path to = target.resolve(original.root().relativize(part));
      Files.createDirectories(to.getParent());
      copier.copy(part, to, true);
    }
    return target.resolve(original.root().relativize(original.project()));
  }

  /**
   * @param mayBeOutput false among sources, where "build" and "target" are names of packages
   */
  private void copy(Path from, Path to, boolean mayBeOutput) throws IOException {
    if (from.endsWith(".git") && Files.exists(from)) {
      copyGit(from, to);
    } else if (Files.isSymbolicLink(from)) {
      copyLink(from, to, mayBeOutput);
    } else if (Files.isRegularFile(from)) {
      Files.copy(from, to, COPY_ATTRIBUTES, REPLACE_EXISTING);
      to.toFile().setWritable(true);
    } else if (Files.isDirectory(from) && !(mayBeOutput && isBuildOutput(from))) {
      Files.createDirectories(to);
      for (Path child : children(from)) {
        copy(child, to.resolve(child.getFileName()), mayBeOutput && !from.endsWith("src"));
      }
    }
  }

  /** Through a link the build could write to the original. It is turned to the copy, or copied. */
  private void copyLink(Path link, Path to, boolean mayBeOutput) throws IOException {
    if (!Files.exists(link) || (mayBeOutput && isBuildOutput(link))) {
      return;
    }
    Path target = link.toRealPath();
    for (Map.Entry<Path, Path> folder : copied.entrySet()) {
      if (target.startsWith(folder.getKey())) {
        Files.createSymbolicLink(to, folder.getValue().resolve(folder.getKey().relativize(target)));
        return;
      }
    }
    if (!root.startsWith(target)) {
      if (Files.isDirectory(target)) {
        copied.put(target, to);
      }
      copy(target, to, false);
    }
  }

  /** Makes a repository of its own, also from the file of a linked work tree or a submodule. */
  private void copyGit(Path dotGit, Path to) throws IOException {
    Path own = Files.isDirectory(dotGit) ? dotGit : pointedTo(dotGit);
    if (!Files.isDirectory(own)) {
      return;
    }
    Path common = own.resolve("commondir");
    Files.createDirectories(to);
    for (Path folder : Files.exists(common) ? List.of(pointedTo(common), own) : List.of(own)) {
      for (Path child : children(folder)) {
        if (!OF_OTHER_TREES.contains(child.getFileName().toString())) {
          copy(child, to.resolve(child.getFileName()), false);
        }
      }
    }
    detach(to.resolve("config"));
    detach(to.resolve("config.worktree"));
  }

  private static Path pointedTo(Path pointer) throws IOException {
    return pointer.resolveSibling(Files.readString(pointer).replaceFirst("^gitdir:", "").strip());
  }

  /** Drops the settings that name the original's folders, or deny that there is a work tree. */
  private static void detach(Path config) throws IOException {
    if (Files.exists(config)) {
      String text = Files.readString(config, ISO_8859_1);
      Files.writeString(
          config,
          text.replaceAll("(?im)^\\s*(worktree|hooksPath|bare|fsmonitor)\\s*=.*$", ""),
          ISO_8859_1);
    }
  }

  private static boolean isBuildOutput(Path folder) {
    if (Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
        .anyMatch(name -> Files.exists(folder.resolve(name)))) {
      return false;
    }
    return folder.endsWith(".gradle")
        || (folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml")))
        || (folder.endsWith("build")
            && (Files.exists(folder.resolve("classes")) || Files.exists(folder.resolve("tmp"))));
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }
}
