package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import org.openjdk.jmh.annotations.Benchmark;

/** The shapes that are rewritten, or not, only because of what these workloads show. */
public class Borderline {
  @Benchmark
  public long foreignSourceStream(Inputs in) {
    return OrderStreams.all(in).filter(order -> order.quantity() > 4).mapToLong(Order::cents).sum();
  }

  @Benchmark
  public long foreignSourceLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        total += order.cents();
      }
    }
    return total;
  }

  @Benchmark
  public long listForEachStream(Inputs in) {
    long[] total = {0};
    in.arrayList().forEach(order -> total[0] += order.cents());
    return total[0];
  }

  @Benchmark
  public long listForEachLoop(Inputs in) {
    long[] total = {0};
    for (Order order : in.arrayList()) {
      total[0] += order.cents();
    }
    return total[0];
  }
}
