package dev.streamfuse.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** A geometric mean of ratios, with its standard error between forks if there are several. */
record Ratio(double mean, OptionalDouble error) {
  /** Each fork gives one sample, its mean over the cells, since cells may share a JVM. */
  static Ratio of(List<Cell> cells, ToDoubleFunction<Cell.Fork> ratio) {
    int forks = cells.get(0).forks().size();
    double[] logs = new double[forks];
    for (Cell cell : cells) {
      for (int fork = 0; fork < forks; fork++) {
        logs[fork] += Math.log(ratio.applyAsDouble(cell.forks().get(fork))) / cells.size();
      }
    }
    double centre = Arrays.stream(logs).average().orElseThrow();
    double squares = Arrays.stream(logs).map(log -> (log - centre) * (log - centre)).sum();
    double mean = Math.exp(centre);
    return new Ratio(
        mean,
        forks == 1
            ? OptionalDouble.empty()
            : OptionalDouble.of(mean * Math.sqrt(squares / (forks - 1) / forks)));
  }

  @Override
  public String toString() {
    if (mean < 0.005) {
      return "<0.01";
    }
    return error.isEmpty()
        ? String.format(Locale.ROOT, "%.2f", mean)
        : String.format(Locale.ROOT, "%.2f ± %.2f", mean, error.getAsDouble());
  }
}
