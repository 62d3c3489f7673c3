package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;

/** Workloads whose stream passes through a private method, a branch or a variable. */
public class WithinClass {
  @Benchmark
  public long privateProducerStream(Inputs in) {
    return large(in.arrayList()).mapToLong(Order::cents).sum();
  }

  @Benchmark
  public long privateProducerLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        total += order.cents();
      }
    }
    return total;
  }

  @Benchmark
  public long privateMapperStream(Inputs in) {
    return in.arrayList().stream().flatMap(WithinClass::longTags).mapToLong(String::length).sum();
  }

  @Benchmark
  public long privateMapperLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      for (String tag : order.tags()) {
        if (tag.length() > 1) {
          total += tag.length();
        }
      }
    }
    return total;
  }

  @Benchmark
  public long branchesStream(Inputs in) {
    Stream<Order> orders = in.arrayList().stream();
    if (in.yes) {
      orders = orders.filter(order -> order.quantity() > 4);
    }
    if (in.no) {
      orders = orders.filter(order -> order.cents() < 10_000);
    }
    return orders.mapToLong(Order::cents).sum();
  }

  @Benchmark
  public long branchesLoop(Inputs in) {
    boolean onlyLarge = in.yes;
    boolean onlyCheap = in.no;
    long total = 0;
    for (Order order : in.arrayList()) {
      if ((!onlyLarge || order.quantity() > 4) && (!onlyCheap || order.cents() < 10_000)) {
        total += order.cents();
      }
    }
    return total;
  }

  @Benchmark
  public long conditionalSourceStream(Inputs in) {
    return (in.yes ? in.arrayList().stream() : in.listOf().stream())
        .filter(order -> order.quantity() > 4)
        .mapToLong(Order::cents)
        .sum();
  }

  @Benchmark
  public long conditionalSourceLoop(Inputs in) {
    long total = 0;
    for (Order order : in.yes ? in.arrayList() : in.listOf()) {
      if (order.quantity() > 4) {
        total += order.cents();
      }
    }
    return total;
  }

  @Benchmark
  public long concatInVariableStream(Inputs in) {
    Stream<Order> both = Stream.concat(in.arrayList().stream(), in.listOf().stream());
    return both.filter(order -> order.quantity() > 4).mapToLong(Order::cents).sum();
  }

  @Benchmark
  public long concatInVariableLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        total += order.cents();
      }
    }
    for (Order order : in.listOf()) {
      if (order.quantity() > 4) {
        total += order.cents();
      }
    }
    return total;
  }

  private static Stream<Order> large(List<Order> orders) {
    return orders.stream().filter(order -> order.quantity() > 4);
  }

  private static Stream<String> longTags(Order order) {
    return order.tags().stream().filter(tag -> tag.length() > 1);
  }
}
