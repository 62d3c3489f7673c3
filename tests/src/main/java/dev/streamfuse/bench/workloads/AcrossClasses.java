package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;

/** Workloads whose stream is made in one class and consumed in another. */
public class AcrossClasses {
  @Benchmark
  public long flatMapAndSumStream(Inputs in) {
    return OrderStreams.all(in)
        .flatMap(order -> order.tags().stream())
        .mapToLong(String::length)
        .sum();
  }

  @Benchmark
  public long flatMapAndSumLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      for (String tag : order.tags()) {
        total += tag.length();
      }
    }
    return total;
  }

  @Benchmark
  public int findFirstStream(Inputs in) {
    int last = in.size - 1;
    return OrderStreams.all(in)
        .filter(order -> order.cents() >= 0)
        .map(Order::id)
        .filter(id -> id == last)
        .findFirst()
        .orElse(-1);
  }

  @Benchmark
  public int findFirstLoop(Inputs in) {
    int last = in.size - 1;
    for (Order order : in.arrayList()) {
      if (order.cents() >= 0 && order.id() == last) {
        return order.id();
      }
    }
    return -1;
  }

  /** The other class has added a stage, which stays on the stream. */
  @Benchmark
  public int findFirstOfFilteredStream(Inputs in) {
    int missing = in.size;
    return OrderStreams.large(in)
        .filter(order -> order.cents() >= 0)
        .map(Order::id)
        .filter(id -> id == missing)
        .findFirst()
        .orElse(-1);
  }

  @Benchmark
  public int findFirstOfFilteredLoop(Inputs in) {
    int missing = in.size;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4 && order.cents() >= 0 && order.id() == missing) {
        return order.id();
      }
    }
    return -1;
  }

  @Benchmark
  public long returnedStagesStream(Inputs in) {
    return OrderStreams.longNamesOfLargeOrders(in).mapToLong(String::length).sum();
  }

  @Benchmark
  public long returnedStagesLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4 && order.customer().length() > 9) {
        total += order.customer().strip().length();
      }
    }
    return total;
  }

  @Benchmark
  public long returnedFlatMapStream(Inputs in) {
    return OrderStreams.returns(in).mapToLong(Order::cents).sum();
  }

  @Benchmark
  public long returnedFlatMapLoop(Inputs in) {
    Map<Integer, List<Order>> returns = in.returnsById();
    long total = 0;
    for (Order order : in.arrayList()) {
      for (Order returned : returns.getOrDefault(order.id(), List.of())) {
        total += returned.cents();
      }
    }
    return total;
  }

  @Benchmark
  public List<String> collectorStream(Inputs in) {
    return OrderStreams.all(in)
        .filter(order -> order.quantity() > 4)
        .map(Order::customer)
        .collect(Collectors.toList());
  }

  @Benchmark
  public List<String> collectorLoop(Inputs in) {
    List<String> customers = new ArrayList<>();
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        customers.add(order.customer());
      }
    }
    return customers;
  }

  @Benchmark
  public long limitStream(Inputs in) {
    return OrderStreams.all(in)
        .filter(order -> order.quantity() > 4)
        .limit(in.size / 2)
        .mapToLong(Order::cents)
        .sum();
  }

  @Benchmark
  public long limitLoop(Inputs in) {
    int left = in.size / 2;
    long total = 0;
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        total += order.cents();
        if (--left == 0) {
          break;
        }
      }
    }
    return total;
  }
}
