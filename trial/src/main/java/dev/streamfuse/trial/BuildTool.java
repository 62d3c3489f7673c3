package dev.streamfuse.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** How the plugin gets into a build that knows nothing of it. */
sealed interface BuildTool permits Maven, Gradle {
  static BuildTool of(Path project, Checkout checkout) throws GiveUp {
    if (Files.isRegularFile(project.resolve("pom.xml"))) {
      return new Maven(checkout);
    }
    if (Stream.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts")
        .anyMatch(name -> Files.isRegularFile(project.resolve(name)))) {
      return new Gradle(checkout);
    }
    throw GiveUp.nothingWentThrough(project + " has no pom.xml, build.gradle or settings.gradle");
  }

  /** The installed command. The project's wrapper has a "w" after it. */
  String command();

  /** Readies a copy, and gives the options of our own build in it. */
  List<String> prepare(Path project, Path work) throws IOException;

  /** Makes the tool use the plugin also where the user's command starts it. */
  void prepareForCommand(Path project, Path work) throws IOException;

  void addTo(ProcessBuilder process);

  /** Compiles the main code. */
  List<String> compile();

  /** Makes the jars, and runs no test. */
  List<String> assemble();

  /** Whether a build that failed to compile may succeed if it makes the jars on its way. */
  boolean mayNeedItsOwnJars(String log);
}
