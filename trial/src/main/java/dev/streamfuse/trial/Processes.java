package dev.streamfuse.trial;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts the trial's child processes. */
final class Processes {
  /** Each of these would lead a tool from the copy back to the original. */
  private static final List<String> LEADING_BACK =
      List.of(
          "GIT_DIR",
          "GIT_WORK_TREE",
          "GIT_COMMON_DIR",
          "GIT_INDEX_FILE",
          "GIT_OBJECT_DIRECTORY",
          "GIT_CONFIG",
          "MAVEN_BASEDIR",
          "MAVEN_PROJECTBASEDIR",
          "OLDPWD");

  private Processes() {}

  static ProcessBuilder in(Path folder, List<String> command) {
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    process.environment().keySet().removeAll(LEADING_BACK);
    process.environment().put("PWD", folder.toString());
    return process;
  }

  /** Gives the option to every JVM that the process starts, however indirectly. */
  static void addJvmOption(ProcessBuilder process, String option) {
    char quote = option.contains("\"") ? '\'' : '"';
    append(process.environment(), "JAVA_TOOL_OPTIONS", quote + option + quote);
  }

  static void append(Map<String, String> environment, String variable, String words) {
    environment.merge(variable, words, (own, ours) -> own + " " + ours);
  }

  /** Runs a process without input, and gives its exit status. */
  static int run(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    process.getOutputStream().close();
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
