package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import org.openjdk.jmh.annotations.Benchmark;

/** Long streams from another class, which has added no stage. */
public class LongForeign {
  @Benchmark
  public long sumStream(Inputs in) {
    return OrderStreams.all(in).mapToLong(Order::cents).sum();
  }

  @Benchmark
  public long sumLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      total += order.cents();
    }
    return total;
  }

  @Benchmark
  public long countStream(Inputs in) {
    return OrderStreams.all(in).filter(order -> order.quantity() > 4).count();
  }

  @Benchmark
  public long countLoop(Inputs in) {
    long count = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        count++;
      }
    }
    return count;
  }
}
