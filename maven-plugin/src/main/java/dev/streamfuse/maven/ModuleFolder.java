package dev.streamfuse.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * Our files in a module's build folder.
 *
 * @param report where the report goes unless the settings name a place
 * @param state what one build leaves for the next
 */
record ModuleFolder(Path report, Path state) {
  static ModuleFolder of(MavenProject project) {
    Path target = Path.of(project.getBuild().getDirectory());
    return new ModuleFolder(
        target.resolve("streamfuse"), target.resolve("maven-status/streamfuse"));
  }

  /** Forgets what was compiled with other settings, or by another jar. */
  void startOverUnlessBuiltWith(ModuleSettings settings) throws IOException {
    Path jar = OwnJars.javacPlugin();
    byte[] inputs =
        "%s\ntests=%s\n%s %d %s\n"
            .formatted(
                settings.pluginOptions(),
                settings.includesTests(),
                jar,
                Files.size(jar),
                Files.getLastModifiedTime(jar))
            .getBytes(StandardCharsets.UTF_8);
    Path earlier = inputs();
    if (!hasBeenBuilt() || !Arrays.equals(inputs, Files.readAllBytes(earlier))) {
      Files.createDirectories(state);
      Files.createDirectories(report);
      delete(state, "*");
      // The default report has a UUID in each name, unlike a file that the user has asked for.
      delete(report, "*-*-*-*-*-*.jsonl");
      Files.write(earlier, inputs);
    }
  }

  boolean hasBeenBuilt() {
    return Files.exists(inputs()) && Files.exists(report);
  }

  /** Exists if the execution has succeeded with today's settings. */
  Path upToDateMark(MojoExecution execution) {
    return fileOf(execution, ".done");
  }

  Path totals(MojoExecution execution) {
    return fileOf(execution, ".properties");
  }

  Path annotations() throws IOException {
    Path jar = state.resolve("streamfuse-annotations.jar");
    if (!Files.exists(jar)) {
      Files.createDirectories(state);
      Path draft = state.resolve("draft.jar");
      OwnJars.writeAnnotations(draft);
      Files.move(draft, jar);
    }
    return jar;
  }

  private Path inputs() {
    return state.resolve("inputs.txt");
  }

  private Path fileOf(MojoExecution execution, String suffix) {
    String id = execution.getExecutionId().replaceAll("[^\\w.-]", "_");
    return state.resolve(execution.getGoal() + "-" + id + suffix);
  }

  private static void delete(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }
}
