package dev.streamfuse.trial;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Adds the plugin with the script try.gradle. */
record Gradle(Checkout checkout) implements BuildTool {
  private static final String SCRIPT = "try.gradle";

  @Override
  public String command() {
    return "gradle";
  }

  @Override
  public List<String> prepare(Path project, Path work) throws IOException {
    try (InputStream script = requireNonNull(Gradle.class.getResourceAsStream(SCRIPT))) {
      Files.copy(script, work.resolve(SCRIPT), REPLACE_EXISTING);
    }
    return List.of(
        "--no-daemon",
        "--no-build-cache",
        "--rerun-tasks",
        "--console=plain",
        "--init-script",
        work.resolve(SCRIPT).toString());
  }

  /** The user's command names no init script, so the copy's settings apply it. */
  @Override
  public void prepareForCommand(Path project, Path work) throws IOException {
    Path settings = settingsOf(project, work);
    String script = work.resolve(SCRIPT).toUri().toASCIIString().replace("$", "%24");
    String line =
        settings.toString().endsWith(".kts")
            ? "apply(from = \"" + script + "\", to = gradle)"
            : "apply from: \"" + script + "\", to: gradle";
    Files.writeString(settings, "\n" + line + "\n", CREATE, APPEND);
  }

  private static Path settingsOf(Path project, Path work) {
    for (Path folder = project;
        folder != null && !folder.equals(work);
        folder = folder.getParent()) {
      for (String name : List.of("settings.gradle", "settings.gradle.kts")) {
        if (Files.exists(folder.resolve(name))) {
          return folder.resolve(name);
        }
      }
    }
    return project.resolve("settings.gradle");
  }

  @Override
  public void addTo(ProcessBuilder process) {
    process.environment().put("TRY_PLUGIN", checkout.javacPlugin().toString());
    // A daemon would not be counted, and the cache would mix the classes of the two copies.
    Processes.append(
        process.environment(),
        "GRADLE_OPTS",
        "-Dorg.gradle.daemon=false -Dorg.gradle.caching=false");
  }

  @Override
  public List<String> compile() {
    return List.of("classes");
  }

  @Override
  public List<String> assemble() {
    return List.of("assemble");
  }

  /** Gradle knows which jars a task needs. */
  @Override
  public boolean mayNeedItsOwnJars(String log) {
    return false;
  }
}
