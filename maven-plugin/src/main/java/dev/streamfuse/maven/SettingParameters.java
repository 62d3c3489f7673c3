package dev.streamfuse.maven;

import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Declares the settings, so that Maven and IDEs know the elements. They are needed where no goal of
 * ours runs, so {@link ModuleSettings} reads them from each module's pom.
 */
abstract class SettingParameters extends AbstractMojo {
  /** False turns fusion off. */
  @Parameter @Nullable String optimize;

  /** One of none, safer, safe (the default), aggressive and foolish. */
  @Parameter @Nullable String strategy;

  /** All (the default), or annotated for only the code under Optimize or a label. */
  @Parameter @Nullable String scope;

  /** Pipelines to leave as written: File.java, File.java:line or File.java:method. */
  @Parameter @Nullable List<String> skip;

  /** Patterns of methods that count as annotated pure. */
  @Parameter @Nullable List<String> pure;

  /** Note (the default) or error, for a pipeline that is not fused under Optimize or a label. */
  @Parameter @Nullable String unfused;

  /** One of quiet, normal (the default), verbose and very-verbose. */
  @Parameter @Nullable String log;

  /** A file, or a folder with a trailing slash. By default target/streamfuse/ of each module. */
  @Parameter @Nullable String report;

  /** A folder for each changed source file as it reads after fusion. */
  @Parameter @Nullable String dump;

  /** False leaves test code as written. */
  @Parameter @Nullable String tests;
}
