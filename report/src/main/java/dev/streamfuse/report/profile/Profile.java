package dev.streamfuse.report.profile;

import dev.streamfuse.report.BadFile;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Report;
import dev.streamfuse.report.records.Status;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the stream library cost in one run of a program.
 *
 * @param total of the whole program
 * @param savedBytes what fusion would take off the total; negative if it would add to it
 * @param ranking the library's cost by site, the largest first
 * @param matchesReport whether any sample falls on a reported pipeline
 * @param ranGeneratedCode whether a sample shows that the program was built with the plugin
 */
public record Profile(
    Cost total,
    int allocationSamples,
    long savedBytes,
    List<Charge> ranking,
    boolean matchesReport,
    boolean ranGeneratedCode) {
  public static final String HOW_TO_RECORD =
      "-XX:StartFlightRecording=settings=profile,filename=app.jfr";

  /** Below this, a share of a few percent rests on a handful of samples. */
  public static final int ENOUGH_SAMPLES = 200;

  /** The library's cost on behalf of one site. */
  public record Charge(Site site, Cost cost) {}

  public static Profile read(Path path, Report report) throws BadFile {
    Recording recording = Recording.read(path);
    Sites sites = new Sites(report);
    Map<Site, Cost> bySite = new HashMap<>();
    for (Recording.Samples samples : List.of(recording.allocation(), recording.cpu())) {
      for (Map.Entry<LibraryCall, Cost> call : samples.byCall.entrySet()) {
        Site site = sites.of(call.getKey());
        // An Optional that a getter returns is no chain, and fusion would not remove it.
        if (site.pipeline() != null || !call.getKey().callee().isOptional()) {
          bySite.merge(site, call.getValue(), Cost::plus);
        }
      }
    }
    Cost total = recording.allocation().total.plus(recording.cpu().total);
    // The two shares count alike, unless one rests on few samples.
    int bytesWeight = Math.min(recording.allocation().count, ENOUGH_SAMPLES);
    int cpuWeight = Math.min(recording.cpu().count, ENOUGH_SAMPLES);
    Comparator<Charge> cheapestFirst =
        Comparator.comparingDouble(
            charge ->
                charge.cost().shareOfBytes(total) * bytesWeight
                    + charge.cost().shareOfCpu(total) * cpuWeight);
    List<Charge> ranking =
        bySite.entrySet().stream()
            .map(site -> new Charge(site.getKey(), site.getValue()))
            .sorted(cheapestFirst.reversed().thenComparing(charge -> charge.site().place()))
            .toList();
    long saved = savedBytes(recording.allocation(), sites);
    boolean ranGeneratedCode = recording.fusedClasses().stream().anyMatch(sites::hasRecordsOf);
    boolean matches =
        ranGeneratedCode
            || saved != 0
            || bySite.keySet().stream().anyMatch(site -> site.pipeline() != null);
    return new Profile(
        total, recording.allocation().count, saved, ranking, matches, ranGeneratedCode);
  }

  private static long savedBytes(Recording.Samples samples, Sites sites) {
    double saved = 0;
    for (Map.Entry<Allocation, Long> objects : samples.bytesByPurpose.entrySet()) {
      Pipeline pipeline = sites.of(objects.getKey().call()).pipeline();
      if (pipeline != null) {
        saved += objects.getValue() * Saving.of(objects.getKey(), pipeline);
      }
    }
    return Math.round(saved);
  }

  public Cost library() {
    return ranking.stream().map(Charge::cost).reduce(Cost.NONE, Cost::plus);
  }

  /** The library's cost at pipelines of that status or, for null, at sites without a record. */
  public Cost libraryAt(@Nullable Status status) {
    Cost sum = Cost.NONE;
    for (Charge charge : ranking) {
      Pipeline pipeline = charge.site().pipeline();
      if ((pipeline == null ? null : pipeline.entry().status()) == status) {
        sum = sum.plus(charge.cost());
      }
    }
    return sum;
  }
}
