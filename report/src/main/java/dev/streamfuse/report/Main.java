package dev.streamfuse.report;

import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Report;
import dev.streamfuse.report.view.Page;
import dev.streamfuse.report.view.Summary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
          "Rank the pipelines by their cost in this flight recording. To make one, run java "
              + Profile.HOW_TO_RECORD)
  private @Nullable Path recording;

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
      Report report = Report.read(paths);
      Profile profile = recording == null ? null : Profile.read(recording, report);
      String summary = Summary.of(report, profile);
      if (html != null) {
        write(html, Page.of(report, profile));
        summary += "\nPage: " + html.toAbsolutePath().normalize() + "\n";
      }
      System.out.print(summary);
      return 0;
    } catch (BadFile e) {
      System.err.println("streamfuse-report: " + e.getMessage());
      return 1;
    }
  }

  private void write(Path page, String text) throws BadFile {
    try {
      if (Files.exists(page) && isInput(page)) {
        throw new BadFile(page, "the page would overwrite an input; give --html another name");
      }
      Path folder = page.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // Unlike writeString, this does not fail on a lone surrogate in a source.
      Files.write(page, text.getBytes(StandardCharsets.UTF_8));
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
