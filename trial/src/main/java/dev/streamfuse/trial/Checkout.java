package dev.streamfuse.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The jars that this checkout of StreamFuse has built. */
record Checkout(Path root, String version) {
  static final String GROUP = "dev.streamfuse";

  Path javacPlugin() {
    return root.resolve("javac-plugin/target/streamfuse.jar");
  }

  Path mavenPlugin() {
    return root.resolve("maven-plugin/target/streamfuse-maven-plugin.jar");
  }

  Path reportTool() {
    return root.resolve("report/target/streamfuse-report.jar");
  }

  Path trial() {
    return root.resolve("trial/target/streamfuse-trial.jar");
  }

  /** Writes a Maven repository for a project that names StreamFuse, which need not be installed. */
  void publishTo(Path repository) throws IOException {
    publish(repository, "streamfuse", javacPlugin(), List.of());
    publish(repository, "streamfuse-report", reportTool(), List.of());
    publish(
        repository,
        "streamfuse-maven-plugin",
        mavenPlugin(),
        List.of("streamfuse", "streamfuse-report"));
  }

  static Path fileIn(Path repository, String artifact, String version, String extension) {
    return repository.resolve(
        Path.of(
            "dev", "streamfuse", artifact, version, artifact + "-" + version + "." + extension));
  }

  private void publish(Path repository, String artifact, Path jar, List<String> dependencies)
      throws IOException {
    StringBuilder pom = new StringBuilder("<project><modelVersion>4.0.0</modelVersion>");
    pom.append(coordinates(artifact)).append("<dependencies>");
    for (String dependency : dependencies) {
      pom.append("<dependency>").append(coordinates(dependency)).append("</dependency>");
    }
    pom.append("</dependencies></project>");
    Path published = fileIn(repository, artifact, version, "jar");
    Files.createDirectories(published.getParent());
    Files.copy(jar, published);
    Files.writeString(fileIn(repository, artifact, version, "pom"), pom);
  }

  private String coordinates(String artifact) {
    return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
        .formatted(GROUP, artifact, version);
  }
}
