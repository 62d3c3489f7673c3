package dev.streamfuse.report.view;

import static dev.streamfuse.report.view.Table.Align.LEFT;
import static dev.streamfuse.report.view.Table.Align.RIGHT;

import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One screen of text about a report, and another about a profile. */
public final class Summary {
  private static final int REASONS = 7;
  private static final int FILES = 5;
  private static final int SITES = 10;
  private static final int LONGEST_PATH = 62;

  private Summary() {}

  public static String of(Report report, @Nullable Profile profile) {
    List<String> paragraphs = new ArrayList<>();
    List<Pipeline> pipelines = report.pipelines();
    paragraphs.add(headline(report));
    paragraphs.add(statuses("Kind", Tally.byKind(pipelines)));
    paragraphs.add(statuses("Sources", Tally.bySourceSet(pipelines)));
    paragraphs.add(reasons(Tally.byReason(pipelines)));
    paragraphs.add(notFused("Files with most kept", mostKept(report)));
    if (profile != null) {
      CostView costs = new CostView(profile);
      paragraphs.add(costs.verdict() + "\n");
      paragraphs.add(costs.headline() + "\n" + String.join("\n", costs.notes()) + "\n");
      paragraphs.add(costs("The stream library's share", costs.parts(), ""));
      paragraphs.add(costs("Costliest pipelines", costs.ranking(SITES), "status"));
    }
    paragraphs.removeIf(String::isEmpty);
    return String.join("\n", paragraphs);
  }

  static String headline(Report report) {
    Tally all = Tally.of("", report.pipelines());
    if (all.total() == 0) {
      return "0 pipelines: the report has no stream terminal and no Optional chain.\n";
    }
    return Words.count(all.total(), "pipeline")
        + " in "
        + Words.count(report.files().size(), "file")
        + (": " + all.fused() + " fused (" + all.percentFused() + " %), ")
        + (all.partial() + " partial, " + all.kept() + " kept\n");
  }

  private static String statuses(String title, List<Tally> groups) {
    Table table = new Table(LEFT, RIGHT, RIGHT, RIGHT).row(title, "fused", "partial", "kept");
    groups.forEach(group -> table.row(group.name(), group.fused(), group.partial(), group.kept()));
    return groups.isEmpty() ? "" : table.toString();
  }

  /** The rare ones share a line, so that all fits on a screen. */
  private static String reasons(List<Tally> reasons) {
    int listed = Math.min(reasons.size(), REASONS);
    StringJoiner rare = new StringJoiner(", ", "and ", "\n").setEmptyValue("");
    for (Tally reason : reasons.subList(listed, reasons.size())) {
      rare.add(Table.printable(reason.name()) + " " + reason.total());
    }
    return notFused("Reason", reasons.subList(0, listed)) + rare;
  }

  private static String notFused(String title, List<Tally> groups) {
    Table table = new Table(LEFT, RIGHT, RIGHT).row(title, "kept", "partial");
    groups.forEach(group -> table.row(group.name(), group.kept(), group.partial()));
    return groups.isEmpty() ? "" : table.toString();
  }

  private static List<Tally> mostKept(Report report) {
    return report.files().stream()
        .map(file -> Tally.of(shortened(file.name()), file.pipelines()))
        .filter(file -> file.kept() > 0)
        .sorted(Comparator.comparingInt(Tally::kept).thenComparingInt(Tally::partial).reversed())
        .limit(FILES)
        .toList();
  }

  /** Drops folders from the middle, as the first names the module and the last the package. */
  private static String shortened(String path) {
    List<String> parts = new ArrayList<>(List.of(path.split("/", -1)));
    String text = path;
    while (text.length() > LONGEST_PATH && parts.size() > 2) {
      parts.remove(1);
      text = parts.get(0) + "/.../" + String.join("/", parts.subList(1, parts.size()));
    }
    return text;
  }

  private static String costs(String title, List<CostView.Row> rows, String lastHeading) {
    Table table = new Table(LEFT, RIGHT, RIGHT, LEFT).row(title, "allocation", "CPU", lastHeading);
    rows.forEach(row -> table.row(row.name(), row.allocation(), row.cpu(), row.outcome()));
    return rows.isEmpty() ? "" : table.toString();
  }
}
