package dev.streamfuse.trial;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One copy of the project, in which the build tool finds the plugin on or off.
 *
 * @param root the folder that holds all of this copy
 * @param project where commands run
 */
record Copy(Side side, Path root, Path project, BuildTool tool, Results results) {
  static Copy of(Original original, Side side, BuildTool tool, Results results) throws IOException {
    Path root = results.work().resolve(side.label());
    // Some builds take a name from their folder's.
    Path name = original.root().getFileName();
    Path project = Copier.copy(original, name == null ? root : root.resolve(name));
    return new Copy(side, root, project, tool, results);
  }

  BuildLog log() {
    return new BuildLog(
        results.folder().resolve(side == Side.FUSED ? "build.log" : "plain-build.log"));
  }

  ProcessBuilder process(List<String> command) {
    ProcessBuilder process = Processes.in(project, command);
    Map<String, String> environment = process.environment();
    environment.put("GIT_CEILING_DIRECTORIES", results.work().toString());
    environment.put(CheckoutReader.REPOSITORY_VARIABLE, results.repository().toString());
    if (side == Side.FUSED) {
      environment.put("STREAMFUSE_REPORT", results.report() + "/");
    } else {
      // Not left out, as the project may use it itself.
      environment.put("STREAMFUSE_OPTIMIZE", "false");
      environment.put("STREAMFUSE_REPORT", results.work().resolve("plain-report") + "/");
    }
    tool.addTo(process);
    return process;
  }

  /** Builds with the user's arguments, or else as far as the request needs. */
  boolean build(Request request) throws GiveUp, IOException {
    List<String> command = new ArrayList<>(List.of(executable()));
    command.addAll(tool.prepare(project, results.work()));
    if (!request.buildArguments().isEmpty()) {
      return succeeds(command, request.buildArguments());
    } else if (request.command() != null) {
      return succeeds(command, tool.assemble()) || succeeds(command, tool.compile());
    }
    return succeeds(command, tool.compile())
        || (tool.mayNeedItsOwnJars(log().text()) && succeeds(command, tool.assemble()));
  }

  private boolean succeeds(List<String> command, List<String> arguments) throws IOException {
    ProcessBuilder process = process(Stream.concat(command.stream(), arguments.stream()).toList());
    process.redirectErrorStream(true).redirectOutput(Redirect.to(log().file().toFile()));
    return Processes.run(process) == 0;
  }

  /** The project's wrapper if that works, else the installed tool. */
  private String executable() throws GiveUp {
    String name = tool.command() + "w";
    for (Path folder = project;
        folder != null && folder.startsWith(root);
        folder = folder.getParent()) {
      File wrapper = folder.resolve(name).toFile();
      if (wrapper.isFile() && wrapper.setExecutable(true) && works(wrapper)) {
        return wrapper.getPath();
      }
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, tool.command()).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseThrow(
            () ->
                new GiveUp(
                    "%s is not installed, and the project has no %s that works"
                        .formatted(tool.command(), name)))
        .toString();
  }

  private boolean works(File wrapper) {
    try {
      return succeeds(List.of(wrapper.getPath()), List.of("--version"));
    } catch (IOException cannotStart) {
      return false;
    }
  }

  boolean hasFile(String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      return files.anyMatch(file -> file.toString().endsWith(suffix));
    }
  }
}
