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
 * @param results the part of the library's cost that went into collectors' containers
 * @param ranking the library's cost by site, the largest first
 * @param ranGeneratedCode whether a sample shows that the program was built with the plugin
 */
public record Profile(
    Cost total,
    int allocationSamples,
    Cost results,
    List<Charge> ranking,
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
    Cost results = Cost.NONE;
    for (Recording.Samples samples : List.of(recording.allocation(), recording.cpu())) {
      for (Map.Entry<LibraryCall, Cost> call : samples.byCall.entrySet()) {
        Site site = sites.of(call.getKey());
        // An Optional that a getter returns is no chain, and fusion would not remove it.
        if (site.pipeline() != null || !call.getKey().callee().isOptional()) {
          bySite.merge(site, call.getValue(), Cost::plus);
          results = call.getKey().buildsResult() ? results.plus(call.getValue()) : results;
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
    return new Profile(
        total, recording.allocation().count, results, ranking, recording.ranGeneratedCode());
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
