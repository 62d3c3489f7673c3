package dev.streamfuse.maven;

import java.util.HashMap;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The compilations of one module in this build, kept in the project's context. */
final class ModuleBuild {
  private static final String KEY = ModuleBuild.class.getName();

  private final ModuleSettings settings;
  private final Map<String, Compilation> compilations = new HashMap<>();
  private final Map<String, Totals> totals = new HashMap<>();

  private ModuleBuild(ModuleSettings settings) {
    this.settings = settings;
  }

  /** Null if another copy of this plugin has the module, as ./try and a pom may each load one. */
  static @Nullable ModuleBuild claim(MavenSession session, MavenProject project)
      throws MojoExecutionException {
    if (project.getContextValue(KEY) == null) {
      project.setContextValue(KEY, new ModuleBuild(ModuleSettings.of(session, project)));
    }
    return of(project);
  }

  static @Nullable ModuleBuild of(MavenProject project) {
    return project.getContextValue(KEY) instanceof ModuleBuild module ? module : null;
  }

  synchronized Compilation start(MojoExecutionEvent event) {
    Compilation compilation = new Compilation(event, settings);
    compilations.put(nameOf(event.getExecution()), compilation);
    return compilation;
  }

  synchronized void succeeded(MojoExecution execution) {
    Compilation compilation = compilations.get(nameOf(execution));
    if (compilation != null) {
      compilation.attempt(
          () -> {
            Totals counted = compilation.finish();
            if (counted != null) {
              totals.put(nameOf(execution), counted);
            }
          });
    }
  }

  /** The module's one line, once. Null if there is nothing to say. */
  synchronized @Nullable String takeSummary() {
    String summary = settings.isQuiet() || compilations.isEmpty() ? null : summary();
    compilations.clear();
    totals.clear();
    return summary;
  }

  private @Nullable String summary() {
    if (!settings.optimizes()) {
      return "off, 0 pipelines fused";
    }
    boolean partly = compilations.values().stream().anyMatch(Compilation::coversOnlyChangedFiles);
    return totals.values().stream()
        .reduce(Totals::plus)
        .map(sum -> sum.describe() + (partly ? ", of the files compiled last" : ""))
        .orElse(null);
  }

  private static String nameOf(MojoExecution execution) {
    return execution.getGoal() + "@" + execution.getExecutionId();
  }
}
