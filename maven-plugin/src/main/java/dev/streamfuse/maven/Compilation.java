package dev.streamfuse.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Our part in one execution of maven-compiler-plugin. */
final class Compilation {
  /** A step that may fail on a compiler plugin that we do not know. */
  interface Step {
    void run() throws IOException, ReflectiveOperationException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(Compilation.class);
  private static final int OLDEST_JAVAC = 17;

  private final MavenProject project;
  private final MojoExecution execution;
  private final ModuleSettings settings;
  private final ModuleFolder folder;
  private final Instant buildStart;
  private boolean begun;
  private boolean coversOnlyChangedFiles;

  Compilation(MojoExecutionEvent event, ModuleSettings settings) {
    this.settings = settings;
    project = event.getProject();
    execution = event.getExecution();
    folder = ModuleFolder.of(project);
    buildStart = event.getSession().getRequest().getStartTime().toInstant();
  }

  MavenProject project() {
    return project;
  }

  boolean isOfTests() {
    return execution.getGoal().equals("testCompile");
  }

  /** Called before the compiler plugin decides what is out of date, unless it is skipped. */
  void begin(Path classes) throws IOException {
    folder.startOverUnlessBuiltWith(settings);
    if (!Files.exists(folder.upToDateMark(execution)) && Files.isDirectory(classes)) {
      outdate(classes);
    }
    begun = true;
  }

  /** Every compiler plugin compiles a source that is newer than its class, and nothing is lost. */
  private void outdate(Path classes) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        if (Files.getLastModifiedTime(file).toInstant().isBefore(buildStart)) {
          Files.setLastModifiedTime(file, FileTime.from(Instant.EPOCH));
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }

  void compilesOnlyChangedFiles() {
    coversOnlyChangedFiles = true;
  }

  boolean coversOnlyChangedFiles() {
    return coversOnlyChangedFiles;
  }

  /**
   * Adds the annotations to a command line, and the plugin if the compiler can run it.
   *
   * @param forked the executable, unless the compiler runs in Maven's JVM
   * @param module the name of the Java module that is compiled, if there is one
   */
  void join(
      JavacCommand command, String compilerId, @Nullable String forked, @Nullable String module)
      throws IOException {
    command.addAnnotations(folder.annotations(), module);
    if (isOfTests() && !settings.includesTests()) {
      return;
    }
    String obstacle = obstacle(compilerId, forked);
    if (obstacle != null) {
      Files.deleteIfExists(folder.totals(execution));
      if (settings.optimizes()) {
        warn(obstacle);
      }
      return;
    }
    List<String> defaults =
        settings.optimizes() && settings.report() == null
            ? List.of(ModuleSettings.pathOption(Setting.REPORT, folder.report(), true))
            : List.of();
    command.addPluginJar(OwnJars.javacPlugin());
    command.startPlugin(defaults, settings.pluginOptions());
    command.add("-XDstreamfuse.totals=" + folder.totals(execution).toUri().toASCIIString());
  }

  private @Nullable String obstacle(String compilerId, @Nullable String forked) {
    if (!compilerId.equals("javac")) {
      return "its compilerId is " + compilerId + ", and StreamFuse is a plugin of javac";
    } else if (forked == null) {
      return null;
    }
    // A forked compiler starts in the module's folder.
    boolean isPath = forked.contains("/") || forked.contains(File.separator);
    OptionalInt version =
        JavacVersions.of(
            isPath ? project.getBasedir().toPath().resolve(forked).toString() : forked);
    if (version.isEmpty()) {
      return "'" + forked + " -version' does not name a version of javac";
    }
    return version.getAsInt() >= OLDEST_JAVAC
        ? null
        : "%s is javac %d, and StreamFuse needs %d or later"
            .formatted(forked, version.getAsInt(), OLDEST_JAVAC);
  }

  /** Gives the totals of the last time that the plugin ran, in this build or an earlier one. */
  @Nullable Totals finish() throws IOException {
    if (!begun) {
      return null;
    }
    Files.write(folder.upToDateMark(execution), new byte[0]);
    Path totals = folder.totals(execution);
    return Files.exists(totals) ? Totals.read(totals) : null;
  }

  /** Runs a step whose failure must leave the build unfused, never broken. */
  void attempt(Step step) {
    try {
      step.run();
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      warn("StreamFuse failed on maven-compiler-plugin " + execution.getVersion() + " with " + e);
      LOG.debug("The cause:", e);
    }
  }

  private void warn(String why) {
    LOG.warn(
        "StreamFuse cannot join {} of {}, which is compiled as written: {}",
        execution.getExecutionId(),
        project.getArtifactId(),
        why);
  }
}
