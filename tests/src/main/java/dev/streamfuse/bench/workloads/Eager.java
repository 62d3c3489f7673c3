package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * Rewrites across eager boundaries, beside the literal loop that builds the list or sorts it all.
 */
public class Eager {
  @Benchmark
  public long listThenStreamStream(Inputs in) {
    return in.arrayList().stream().filter(order -> order.quantity() > 4).toList().stream()
        .mapToLong(Order::cents)
        .sum();
  }

  @Benchmark
  public long listThenStreamLoop(Inputs in) {
    long total = 0;
    for (Order order : large(in)) {
      total += order.cents();
    }
    return total;
  }

  @Benchmark
  public int sizeOfListStream(Inputs in) {
    return in.arrayList().stream()
        .filter(order -> order.quantity() > 4)
        .collect(Collectors.toList())
        .size();
  }

  @Benchmark
  public int sizeOfListLoop(Inputs in) {
    return large(in).size();
  }

  @Benchmark
  public long forOverListStream(Inputs in) {
    long total = 0;
    for (int square : Arrays.stream(in.ints).map(n -> n * n).boxed().toList()) {
      total += square;
    }
    return total;
  }

  @Benchmark
  public long forOverListLoop(Inputs in) {
    List<Integer> squares = new ArrayList<>();
    for (int n : in.ints) {
      squares.add(n * n);
    }
    long total = 0;
    for (int square : squares) {
      total += square;
    }
    return total;
  }

  @Benchmark
  public int arrayThenStreamStream(Inputs in) {
    return Arrays.stream(Arrays.stream(in.ints).map(n -> n * 3).toArray()).sum();
  }

  @Benchmark
  public int arrayThenStreamLoop(Inputs in) {
    int[] ints = in.ints;
    int[] tripled = new int[ints.length];
    for (int i = 0; i < ints.length; i++) {
      tripled[i] = ints[i] * 3;
    }
    int sum = 0;
    for (int n : tripled) {
      sum += n;
    }
    return sum;
  }

  @Benchmark
  public Order sortedFindFirstStream(Inputs in) {
    return in.arrayList().stream()
        .sorted(Comparator.comparingLong(Order::cents))
        .findFirst()
        .orElseThrow();
  }

  @Benchmark
  public Order sortedFindFirstLoop(Inputs in) {
    return byPrice(in).get(0);
  }

  @Benchmark
  public List<Order> sortedLimitStream(Inputs in) {
    return in.arrayList().stream()
        .sorted(Comparator.comparingLong(Order::cents))
        .limit(3)
        .collect(Collectors.toList());
  }

  @Benchmark
  public List<Order> sortedLimitLoop(Inputs in) {
    return new ArrayList<>(byPrice(in).subList(0, 3));
  }

  @Benchmark
  public boolean countAboveZeroStream(Inputs in) {
    return Arrays.stream(in.ints).filter(n -> n > 500).count() > 0;
  }

  @Benchmark
  public boolean countAboveZeroLoop(Inputs in) {
    int count = 0;
    for (int n : in.ints) {
      if (n > 500) {
        count++;
      }
    }
    return count > 0;
  }

  /** A later order could be null, so under safe the predicate still sees every one. */
  @Benchmark
  public boolean listIsEmptyStream(Inputs in) {
    return in.arrayList().stream().filter(order -> order.quantity() > 4).toList().isEmpty();
  }

  @Benchmark
  public boolean listIsEmptyLoop(Inputs in) {
    return large(in).isEmpty();
  }

  private static List<Order> large(Inputs in) {
    List<Order> large = new ArrayList<>();
    for (Order order : in.arrayList()) {
      if (order.quantity() > 4) {
        large.add(order);
      }
    }
    return large;
  }

  private static List<Order> byPrice(Inputs in) {
    List<Order> orders = new ArrayList<>(in.arrayList());
    orders.sort(Comparator.comparingLong(Order::cents));
    return orders;
  }
}
