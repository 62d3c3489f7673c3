package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import org.openjdk.jmh.annotations.Benchmark;

/** Workloads whose functions have a name, in a local variable or a private constant. */
public class Named {
  private static final Predicate<Order> LARGE = order -> order.quantity() > 4;
  private static final Predicate<Order> CHEAP = order -> order.cents() < 10_000;
  private static final Function<Order, String> CUSTOMER = Order::customer;
  private static final Comparator<Order> BY_PRICE = Comparator.comparingLong(Order::cents);

  @Benchmark
  public long localLambdasStream(Inputs in) {
    Predicate<Order> large = order -> order.quantity() > 4;
    ToLongFunction<Order> price = order -> order.cents() * order.quantity();
    return in.arrayList().stream().filter(large).mapToLong(price).sum();
  }

  @Benchmark
  public long localLambdasLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        total += order.cents() * order.quantity();
      }
    }
    return total;
  }

  @Benchmark
  public long constantsStream(Inputs in) {
    return in.arrayList().stream().filter(LARGE).max(BY_PRICE).map(Order::cents).orElse(0L);
  }

  @Benchmark
  public long constantsLoop(Inputs in) {
    Order dearest = null;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4 && (dearest == null || order.cents() > dearest.cents())) {
        dearest = order;
      }
    }
    return dearest == null ? 0 : dearest.cents();
  }

  @Benchmark
  public long composedStream(Inputs in) {
    return in.arrayList().stream()
        .filter(LARGE.and(CHEAP.negate()))
        .map(CUSTOMER.andThen(String::length))
        .mapToLong(length -> length)
        .sum();
  }

  @Benchmark
  public long composedLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4 && order.cents() >= 10_000) {
        total += order.customer().length();
      }
    }
    return total;
  }

  @Benchmark
  public long collectorOfStream(Inputs in) {
    return in.arrayList().stream()
        .collect(
            Collector.of(
                () -> new long[1],
                (long[] total, Order order) -> total[0] += order.cents(),
                (left, right) -> new long[] {left[0] + right[0]},
                total -> total[0]));
  }

  @Benchmark
  public long collectorOfLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      total += order.cents();
    }
    return total;
  }
}
