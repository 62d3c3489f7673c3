package dev.streamfuse.trial;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The steps of one trial. */
record Trial(
    Request request, Checkout checkout, Original original, BuildTool tool, Results results) {
  void run() throws GiveUp, IOException {
    checkRecording();
    checkout.publishTo(results.repository());
    Copy fused = Copy.of(original, Side.FUSED, tool, results);
    System.out.printf(
        "Building a copy of %s with the plugin. The log is %s%n",
        request.project(), fused.log().file());
    boolean succeeded = build(fused);
    if (!Files.isDirectory(results.report()) || (!succeeded && isEmpty(results.report()))) {
      throw GiveUp.nothingWentThrough(whyNothingWentThrough(fused, succeeded));
    }
    fused.log().compilersNotJoined().forEach(System.err::println);
    System.out.println();
    String name = "--name=" + request.project().toRealPath().getFileName();
    if (Processes.run(reportTool(results.report(), "--html", results.page().toString(), name))
        != 0) {
      throw new GiveUp("the report tool failed on " + results.report());
    }
    if (!succeeded) {
      throw new GiveUp("the build failed, so this covers only what was compiled before that");
    }
    if (request.command() != null) {
      measure(request.command(), fused);
    }
  }

  /** The report tool reads it against an empty report, before minutes go into a build. */
  private void checkRecording() throws GiveUp, IOException {
    if (request.recording() != null) {
      Path empty = Files.createDirectory(results.work().resolve("empty"));
      Path complaint = results.work().resolve("recording.log");
      ProcessBuilder check =
          reportTool(empty).redirectOutput(Redirect.DISCARD).redirectError(complaint.toFile());
      if (Processes.run(check) != 0) {
        throw new GiveUp(new BuildLog(complaint).text().replace("streamfuse-report: ", "").strip());
      }
    }
  }

  private ProcessBuilder reportTool(Path report, String... options) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-jar", checkout.reportTool().toString(), report.toString()));
    command.addAll(List.of(options));
    if (request.recording() != null) {
      command.addAll(List.of("--jfr", request.recording().toString()));
    }
    return new ProcessBuilder(command)
        .redirectOutput(Redirect.INHERIT)
        .redirectError(Redirect.INHERIT);
  }

  private boolean build(Copy copy) throws GiveUp, IOException {
    boolean succeeded = copy.build(request);
    if (!succeeded) {
      System.err.println("The build failed. From its log, " + copy.log().file() + ":");
      copy.log().excerpt().forEach(line -> System.err.println("  " + line));
      if (request.buildArguments().isEmpty()) {
        System.err.println("If it takes other goals, tasks or options, give them after --.");
      }
    }
    return succeeded;
  }

  /** The plugin makes the report folder when it starts, so without one it never ran. */
  private static String whyNothingWentThrough(Copy copy, boolean succeeded) throws IOException {
    String obstacle = copy.log().obstacle().orElse(null);
    if (obstacle != null) {
      return obstacle;
    } else if (!succeeded) {
      return "the build failed before a class was compiled";
    } else if (!copy.hasFile(".java")) {
      return "the project has no Java source";
    } else if (!copy.hasFile(".class")) {
      return "the build compiled nothing. If it takes other goals or tasks, give them after --. See "
          + copy.log().file();
    }
    return "the classes were not compiled by a javac that the plugin could join. See "
        + copy.log().file();
  }

  private void measure(String command, Copy fused) throws GiveUp, IOException {
    Copy plain = Copy.of(original, Side.PLAIN, tool, results);
    System.out.println("\nBuilding a copy without the plugin. The log is " + plain.log().file());
    if (!build(plain)) {
      throw new GiveUp("the plain build failed, so there is nothing to compare with");
    }
    tool.prepareForCommand(plain.project(), results.work());
    tool.prepareForCommand(fused.project(), results.work());
    System.out.printf(
        "Running the command in each copy by turns: once to warm up, then %d rounds."
            + " Its output is in %s%n%n",
        request.rounds(), results.runs());
    List<Comparison.Finding> findings =
        Comparison.measure(
                command, request.rounds(), plain, fused, MeterJar.writeIn(results.work()))
            .findings();
    findings.forEach(finding -> System.out.println(finding.text()));
    if (!findings.stream().allMatch(Comparison.Finding::isGood)) {
      throw new GiveUp("the command failed, or behaved differently; see " + results.runs());
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isEmpty();
    }
  }
}
