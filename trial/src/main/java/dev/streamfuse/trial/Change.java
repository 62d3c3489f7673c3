package dev.streamfuse.trial;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** How a quantity changed from the plain runs to the fused ones, round by round. */
record Change(List<Double> plain, List<Double> fused) {
  /**
   * Such as "12 % less (rounds from 13 % less to 11 % less; 250.0 MB plain, 220.0 MB fused)".
   *
   * @param format how to print one value
   */
  String describe(String format) {
    List<Double> percents =
        IntStream.range(0, plain.size())
            .mapToObj(round -> 100 * (fused.get(round) / plain.get(round) - 1))
            .sorted()
            .toList();
    double lowest = percents.get(0);
    double highest = percents.get(percents.size() - 1);
    return "%s%s (rounds from %s to %s; %s plain, %s fused)"
        .formatted(
            words(median(percents)),
            lowest <= 0 && highest >= 0 ? ", within the noise" : "",
            words(lowest),
            words(highest),
            String.format(Locale.ROOT, format, median(plain)),
            String.format(Locale.ROOT, format, median(fused)));
  }

  private static String words(double percent) {
    return Math.round(Math.abs(percent)) + (percent > 0 ? " % more" : " % less");
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
