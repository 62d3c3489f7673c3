package dev.streamfuse.report.profile;

/** Allocated bytes and CPU samples. */
public record Cost(long bytes, long cpuSamples) {
  static final Cost NONE = new Cost(0, 0);

  Cost plus(Cost other) {
    return new Cost(bytes + other.bytes, cpuSamples + other.cpuSamples);
  }

  public double shareOfBytes(Cost total) {
    return total.bytes == 0 ? 0 : (double) bytes / total.bytes;
  }

  public double shareOfCpu(Cost total) {
    return total.cpuSamples == 0 ? 0 : (double) cpuSamples / total.cpuSamples;
  }
}
