package dev.streamfuse.maven;

import java.util.Set;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Joins each execution of maven-compiler-plugin in a module that asks for StreamFuse. */
public final class CompilerListener implements MojoExecutionListener {
  private static final Logger LOG = LoggerFactory.getLogger(CompilerListener.class);
  private static final Set<String> GOALS = Set.of("compile", "testCompile");

  /** Plugins whose goals of the same names compile Java in place of maven-compiler-plugin. */
  private static final Set<String> OTHER_COMPILERS =
      Set.of("tycho-compiler-plugin", "takari-lifecycle-plugin");

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    MojoExecution execution = event.getExecution();
    if (!GOALS.contains(execution.getGoal()) || !ModuleSettings.applyTo(event.getProject())) {
      return;
    }
    if (OTHER_COMPILERS.contains(execution.getArtifactId())) {
      LOG.warn(
          "StreamFuse cannot join {} of {}, which is compiled as written: it is run by {}, and not"
              + " by maven-compiler-plugin",
          execution.getExecutionId(),
          event.getProject().getArtifactId(),
          execution.getArtifactId());
    } else if (execution.getArtifactId().equals("maven-compiler-plugin")) {
      ModuleBuild module = ModuleBuild.claim(event.getSession(), event.getProject());
      if (module != null) {
        join(event.getMojo(), module.start(event));
      }
    }
  }

  private static void join(Object mojo, Compilation compilation) {
    compilation.attempt(
        () -> {
          if (PlexusCompilerHook.fits(mojo)) {
            new PlexusCompilerHook(mojo, compilation).install();
          } else {
            new ToolCompilerHook(mojo, compilation).install();
          }
        });
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {
    ModuleBuild module = ModuleBuild.of(event.getProject());
    if (module != null) {
      module.succeeded(event.getExecution());
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}
}
