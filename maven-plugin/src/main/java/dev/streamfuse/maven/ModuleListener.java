package dev.streamfuse.maven;

import org.apache.maven.execution.ProjectExecutionEvent;
import org.apache.maven.execution.ProjectExecutionListener;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Prints a module's line when Maven is done with it. */
public final class ModuleListener implements ProjectExecutionListener {
  private static final Logger LOG = LoggerFactory.getLogger(ModuleListener.class);

  @Override
  public void beforeProjectExecution(ProjectExecutionEvent event) {}

  @Override
  public void beforeProjectLifecycleExecution(ProjectExecutionEvent event) {}

  @Override
  public void afterProjectExecutionSuccess(ProjectExecutionEvent event) {
    print(event.getProject());
  }

  @Override
  public void afterProjectExecutionFailure(ProjectExecutionEvent event) {
    print(event.getProject());
  }

  private static void print(MavenProject project) {
    ModuleBuild module = ModuleBuild.of(project);
    String summary = module == null ? null : module.takeSummary();
    if (summary != null) {
      LOG.info("StreamFuse: {} ({})", summary, project.getArtifactId());
    }
  }
}
