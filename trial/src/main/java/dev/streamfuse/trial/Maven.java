package dev.streamfuse.trial;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Loads the Maven plugin into Maven's core, where it joins every module. No pom is edited. */
record Maven(Checkout checkout) implements BuildTool {
  @Override
  public String command() {
    return "mvn";
  }

  @Override
  public List<String> prepare(Path project, Path work) {
    return List.of("-B", "-Dstyle.color=never");
  }

  @Override
  public void prepareForCommand(Path project, Path work) {}

  @Override
  public void addTo(ProcessBuilder process) {
    String jars =
        String.join(
            File.pathSeparator,
            checkout.mavenPlugin().toString(),
            checkout.javacPlugin().toString(),
            checkout.trial().toString());
    Processes.addJvmOption(process, "-Dmaven.ext.class.path=" + jars);
    Processes.addJvmOption(process, "-Dstreamfuse.everyModule=true");
    Processes.addJvmOption(process, "-Dmaven.build.cache.enabled=false");
  }

  @Override
  public List<String> compile() {
    return List.of("compile");
  }

  @Override
  public List<String> assemble() {
    return List.of("package", "-DskipTests", "-Dmaven.javadoc.skip");
  }

  /** A module may be a processor, a Maven plugin or a shaded library for another. */
  @Override
  public boolean mayNeedItsOwnJars(String log) {
    return log.contains("Reactor Build Order") || log.contains("Reactor Summary");
  }
}
