package dev.streamfuse.trial;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The user's project, and what around it the build may read.
 *
 * @param root the folder that a copy stands for: the repository's, or the outermost build's
 * @param parts the files and folders to copy, all within the root
 */
record Original(Path project, Path root, List<Path> parts) {
  static Original around(Path project) throws IOException {
    Path build = project;
    while (build.getParent() != null
        && !Files.exists(build.resolve(".git"))
        && isPartOfABuild(build.getParent())) {
      build = build.getParent();
    }
    Path repository = build;
    while (repository != null && !Files.exists(repository.resolve(".git"))) {
      repository = repository.getParent();
    }
    if (repository == null || repository.equals(build)) {
      return new Original(project, build, List.of(build));
    }
    // A repository may be a home folder, so beside the build only what git tracks is taken.
    List<Path> parts = new ArrayList<>(List.of(build, repository.resolve(".git")));
    for (Path file : tracked(repository)) {
      if (!file.startsWith(build)) {
        parts.add(file);
      }
    }
    return new Original(project, repository, parts);
  }

  private static boolean isPartOfABuild(Path folder) {
    return Stream.of("pom.xml", "settings.gradle", "settings.gradle.kts")
        .anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  private static List<Path> tracked(Path repository) throws IOException {
    Process git;
    try {
      git =
          Processes.in(repository, List.of("git", "-c", "core.fsmonitor=false", "ls-files", "-z"))
              .redirectError(Redirect.DISCARD)
              .start();
    } catch (IOException notInstalled) {
      return List.of();
    }
    String names = new String(git.getInputStream().readAllBytes(), Charset.defaultCharset());
    return Stream.of(names.split("\0"))
        .filter(name -> !name.isEmpty())
        .distinct()
        .map(repository::resolve)
        .toList();
  }
}
