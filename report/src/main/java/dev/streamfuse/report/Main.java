package dev.streamfuse.report;

import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Report;
import dev.streamfuse.report.view.Loops;
import dev.streamfuse.report.view.Page;
import dev.streamfuse.report.view.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the report tool. */
@Command(
    name = "streamfuse-report",
    description = "Sums up what StreamFuse did to a build's pipelines, and what they cost.",
    sortOptions = false)
public final class Main implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file or folder that the plugin's report setting has written.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write one page that shows each pipeline beside its loop or its reason.")
  private @Nullable Path html;

  @Option(
      names = "--jfr",
      paramLabel = "FILE",
      description =
          "Estimate the saving, and rank the pipelines by their cost, from this flight recording. To make one, run java "
              + Profile.HOW_TO_RECORD)
  private @Nullable Path recording;

  @Option(names = "--loops", description = "Print each pipeline and its loop, not the summary.")
  private boolean showsLoops;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The project's name on the page. By default, that of the sources' folder.")
  private @Nullable String name;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).setExpandAtFiles(false).execute(args));
  }

  @Override
  public Integer call() {
    try {
      run();
      return 0;
    } catch (BadFile e) {
      System.err.println("streamfuse-report: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      System.err.println(
          "streamfuse-report: out of memory with "
              + megabytes
              + " MB; give Java more, as with -Xmx"
              + 4 * megabytes
              + "m");
    }
    return 1;
  }

  private void run() throws BadFile {
    Report report = Report.read(paths);
    Profile profile = recording == null ? null : Profile.read(recording, report);
    if (html != null) {
      write(html, report, profile);
    }
    if (showsLoops) {
      Loops.print(report, System.out);
    } else {
      System.out.print(Summary.of(report, profile));
    }
    if (html != null) {
      System.out.print("\nPage: " + html.toAbsolutePath().normalize() + "\n");
    }
  }

  private void write(Path page, Report report, @Nullable Profile profile) throws BadFile {
    try {
      if (Files.exists(page) && isInput(page)) {
        throw new BadFile(page, "the page would overwrite an input; give --html another name");
      }
      String project = name != null ? name : report.projectName();
      OutputFile.write(page, out -> Page.write(project, report, profile, out));
    } catch (IOException e) {
      throw new BadFile(page, e);
    }
  }

  private boolean isInput(Path page) throws IOException {
    for (Path path : paths) {
      if (Files.isSameFile(page, path)) {
        return true;
      }
    }
    // In "--html *.jsonl", the first report is taken for the name of the page.
    return page.toString().endsWith(".jsonl")
        || (recording != null && Files.isSameFile(page, recording));
  }
}
