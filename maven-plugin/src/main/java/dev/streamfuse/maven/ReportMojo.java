package dev.streamfuse.maven;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Prints a summary of what the last build fused in all modules, and writes the page. */
@Mojo(name = "report", aggregator = true, threadSafe = true)
public final class ReportMojo extends SettingParameters {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private @Nullable MavenSession session;

  /** Where the page is written. */
  @Parameter(
      property = "streamfuse.html",
      defaultValue = "${project.build.directory}/streamfuse/report.html")
  private @Nullable File html;

  /** A flight recording of the program, by which the pipelines are ranked. */
  @Parameter(property = "streamfuse.jfr")
  private @Nullable File jfr;

  @Override
  public void execute() throws MojoExecutionException {
    List<String> arguments = new ArrayList<>();
    reports(requireNonNull(session)).forEach(report -> arguments.add(report.toString()));
    if (arguments.isEmpty()) {
      throw new MojoExecutionException(
          "StreamFuse has written no report yet. Compile first, as with 'mvn compile"
              + " streamfuse:report', and check that the plugin has <extensions>true</extensions>.");
    }
    arguments.addAll(List.of("--html", requireNonNull(html).getPath()));
    if (jfr != null) {
      arguments.addAll(List.of("--jfr", jfr.getPath()));
    }
    try {
      runReportTool(arguments);
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot run the report tool: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted", e);
    }
  }

  private static Set<Path> reports(MavenSession session) throws MojoExecutionException {
    Set<Path> reports = new LinkedHashSet<>();
    for (MavenProject project : session.getProjects()) {
      Path configured = ModuleSettings.of(session, project).report();
      ModuleFolder folder = ModuleFolder.of(project);
      if (configured == null ? folder.hasBeenBuilt() : Files.exists(configured)) {
        reports.add(requireNonNullElse(configured, folder.report()));
      }
    }
    return reports;
  }

  /** In a JVM of its own, since it exits, and a large report must not fill Maven's heap. */
  private void runReportTool(List<String> arguments)
      throws IOException, InterruptedException, MojoExecutionException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command =
        new ArrayList<>(List.of(java.toString(), "-jar", OwnJars.reportTool().toString()));
    command.addAll(arguments);
    Process tool = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines;
    try (BufferedReader output = tool.inputReader()) {
      lines = output.lines().toList();
    }
    if (tool.waitFor() != 0) {
      throw new MojoExecutionException(String.join("\n", lines));
    }
    // Not logged: it is what was asked for, also under --quiet.
    lines.forEach(System.out::println);
  }
}
