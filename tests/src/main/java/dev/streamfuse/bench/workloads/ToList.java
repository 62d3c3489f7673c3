package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Workloads that end in {@code Stream.toList}, whose list class only a stream can make. */
public class ToList {
  @Benchmark
  public List<Order> filterToListStream(Inputs in) {
    return in.arrayList().stream().filter(order -> order.quantity() > 50).toList();
  }

  @Benchmark
  public List<Order> filterToListLoop(Inputs in) {
    List<Order> large = new ArrayList<>();
    for (Order order : in.arrayList()) {
      if (order.quantity() > 50) {
        large.add(order);
      }
    }
    return Collections.unmodifiableList(large);
  }

  @Benchmark
  public List<String> mapThenToListStream(Inputs in) {
    return in.arrayList().stream().map(Order::customer).toList();
  }

  @Benchmark
  public List<String> mapThenToListLoop(Inputs in) {
    List<String> customers = new ArrayList<>();
    for (Order order : in.arrayList()) {
      customers.add(order.customer());
    }
    return Collections.unmodifiableList(customers);
  }
}
