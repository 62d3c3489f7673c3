package dev.streamfuse.maven;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lends {@code @Optimize} to maven-javadoc-plugin, which fails on an import that it cannot find.
 */
public final class JavadocListener implements MojoExecutionListener {
  private static final Logger LOG = LoggerFactory.getLogger(JavadocListener.class);
  private static final String GROUP = "dev.streamfuse";
  private static final String LENT = "streamfuse-annotations";

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) {
    MavenProject project = event.getProject();
    if (concernsUs(event)
        && project.getArtifacts().stream().noneMatch(own -> own.getGroupId().equals(GROUP))) {
      try {
        DefaultArtifactHandler handler = new DefaultArtifactHandler("jar");
        handler.setAddedToClasspath(true);
        Artifact annotations =
            new DefaultArtifact(GROUP, LENT, "0", Artifact.SCOPE_PROVIDED, "jar", null, handler);
        annotations.setFile(ModuleFolder.of(project).annotations().toFile());
        Set<Artifact> artifacts = new LinkedHashSet<>(project.getArtifacts());
        artifacts.add(annotations);
        project.setArtifacts(artifacts);
      } catch (IOException e) {
        LOG.warn("StreamFuse cannot give @Optimize to javadoc: {}", e.toString());
      }
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {
    takeBack(event);
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {
    takeBack(event);
  }

  private static void takeBack(MojoExecutionEvent event) {
    if (concernsUs(event)) {
      Set<Artifact> artifacts = new LinkedHashSet<>(event.getProject().getArtifacts());
      if (artifacts.removeIf(artifact -> artifact.getArtifactId().equals(LENT))) {
        event.getProject().setArtifacts(artifacts);
      }
    }
  }

  private static boolean concernsUs(MojoExecutionEvent event) {
    return event.getExecution().getArtifactId().equals("maven-javadoc-plugin")
        && ModuleSettings.applyTo(event.getProject());
  }
}
