package dev.streamfuse.report.view;

import dev.streamfuse.report.profile.Cost;
import dev.streamfuse.report.profile.Profile;
import dev.streamfuse.report.records.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A profile in words and percentages, the same for the summary and the page. */
public final class CostView {
  /** A line of a table. The outcome is empty unless the line is one site's. */
  public record Row(String name, String allocation, String cpu, String outcome) {}

  private final Profile profile;

  CostView(Profile profile) {
    this.profile = profile;
  }

  /** The saving, or a warning in its place. */
  public String verdict() {
    if (!profile.matchesReport()) {
      return "Warning: no sample falls on a reported pipeline, so there is no estimate. The recording is of"
          + " another program or version, or the pipelines hardly ran.";
    } else if (profile.total().bytes() == 0) {
      return "Warning: the recording has no allocation samples, so there is no estimate. Record with "
          + Profile.HOW_TO_RECORD;
    }
    long percent = Math.round(100.0 * profile.savedBytes() / profile.total().bytes());
    return "Expected saving: "
        + percent
        + " % of allocation"
        + (percent < 0 ? ", as the loops would allocate more" : "");
  }

  public String headline() {
    Cost total = profile.total();
    List<String> shares = new ArrayList<>();
    if (total.bytes() > 0) {
      shares.add(allocation(profile.library()) + " of allocation");
    }
    if (total.cpuSamples() > 0) {
      shares.add(cpu(profile.library()) + " of CPU samples");
    }
    return "The stream library takes " + String.join(" and ", shares) + ".";
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (profile.ranGeneratedCode()) {
      notes.add("This program was built with the plugin, so that is what fusion has left.");
    }
    long cpuSamples = profile.total().cpuSamples();
    int allocationSamples = profile.allocationSamples();
    notes.add(
        "The recording has "
            + Words.count(allocationSamples, "allocation sample")
            + " and "
            + Words.count(cpuSamples, "CPU sample")
            + ".");
    if (Math.min(cpuSamples, allocationSamples) < Profile.ENOUGH_SAMPLES) {
      notes.add("That is few. For surer shares, record for longer, with settings=profile.");
    }
    return notes;
  }

  public List<Row> parts() {
    List<Row> rows = new ArrayList<>();
    for (Status status : Status.values()) {
      rows.add(row("in " + status.word() + " pipelines", profile.libraryAt(status), ""));
    }
    rows.add(row("in code without a record", profile.libraryAt(null), ""));
    return rows;
  }

  List<Row> ranking(int limit) {
    return profile.ranking().stream()
        .limit(limit)
        .map(charge -> row(charge.site().place(), charge.cost(), charge.site().outcome()))
        .toList();
  }

  Row row(String name, Cost cost, String outcome) {
    return new Row(name, allocation(cost), cpu(cost), outcome);
  }

  private String allocation(Cost cost) {
    return profile.total().bytes() == 0 ? "-" : percent(cost.shareOfBytes(profile.total()));
  }

  private String cpu(Cost cost) {
    return profile.total().cpuSamples() == 0 ? "-" : percent(cost.shareOfCpu(profile.total()));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }
}
