package dev.streamfuse.tests.support;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A finished process, with all that it printed. */
public record Command(int exitCode, String output) {
  public static Command run(Path folder, Map<String, String> environment, List<String> words) {
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("STREAMFUSE_") || name.equals("MAVEN_OPTS"));
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Command(process.waitFor(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Runs the javac of the JDK that runs the tests, with nothing but the given words. */
  public static Command javac(Path folder, Map<String, String> environment, String... words) {
    List<String> command = new ArrayList<>(List.of(Project.tool("javac")));
    command.addAll(List.of(words));
    return run(folder, environment, command);
  }

  public String orFail() {
    assertWithMessage(output).that(exitCode).isEqualTo(0);
    return output;
  }
}
