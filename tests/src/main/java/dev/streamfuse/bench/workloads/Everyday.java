package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Workloads over records in collections. Each has a stream version and a hand-written loop. */
public class Everyday {
  @Benchmark
  public List<String> mapToListStream(Inputs in) {
    return in.arrayList().stream().map(Order::customer).collect(Collectors.toList());
  }

  @Benchmark
  public List<String> mapToListLoop(Inputs in) {
    List<String> customers = new ArrayList<>();
    for (Order order : in.arrayList()) {
      customers.add(order.customer());
    }
    return customers;
  }

  @Benchmark
  public boolean anyMatchStream(Inputs in) {
    return in.listOf().stream().anyMatch(order -> order.quantity() > 100);
  }

  @Benchmark
  public boolean anyMatchLoop(Inputs in) {
    for (Order order : in.listOf()) {
      if (order.quantity() > 100) {
        return true;
      }
    }
    return false;
  }

  @Benchmark
  public String findFirstStream(Inputs in) {
    int last = in.size - 1;
    return in.arrayList().stream()
        .filter(order -> order.id() == last)
        .findFirst()
        .map(Order::customer)
        .orElse("nobody");
  }

  @Benchmark
  public String findFirstLoop(Inputs in) {
    int last = in.size - 1;
    for (Order order : in.arrayList()) {
      if (order.id() == last) {
        return order.customer();
      }
    }
    return "nobody";
  }

  @Benchmark
  public String joiningStream(Inputs in) {
    return in.arrayList().stream().map(Order::customer).collect(Collectors.joining(", "));
  }

  @Benchmark
  public String joiningLoop(Inputs in) {
    StringJoiner customers = new StringJoiner(", ");
    for (Order order : in.arrayList()) {
      customers.add(order.customer());
    }
    return customers.toString();
  }

  @Benchmark
  public Set<String> toSetStream(Inputs in) {
    return in.hashSet().stream().map(Order::customer).collect(Collectors.toSet());
  }

  @Benchmark
  public Set<String> toSetLoop(Inputs in) {
    Set<String> customers = new HashSet<>();
    for (Order order : in.hashSet()) {
      customers.add(order.customer());
    }
    return customers;
  }

  @Benchmark
  public Map<Integer, String> toMapStream(Inputs in) {
    return in.hashMap().entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().customer()));
  }

  @Benchmark
  public Map<Integer, String> toMapLoop(Inputs in) {
    Map<Integer, String> customers = new HashMap<>();
    for (Map.Entry<Integer, Order> entry : in.hashMap().entrySet()) {
      customers.put(entry.getKey(), entry.getValue().customer());
    }
    return customers;
  }

  @Benchmark
  public Map<String, Long> groupingBySummingStream(Inputs in) {
    return in.arrayList().stream()
        .collect(Collectors.groupingBy(Order::customer, Collectors.summingLong(Order::cents)));
  }

  @Benchmark
  public Map<String, Long> groupingBySummingLoop(Inputs in) {
    Map<String, Long> totals = new HashMap<>();
    for (Order order : in.arrayList()) {
      totals.merge(order.customer(), order.cents(), Long::sum);
    }
    return totals;
  }

  @Benchmark
  public List<String> flatMapStream(Inputs in) {
    return in.arrayList().stream()
        .flatMap(order -> order.tags().stream())
        .collect(Collectors.toList());
  }

  @Benchmark
  public List<String> flatMapLoop(Inputs in) {
    List<String> tags = new ArrayList<>();
    for (Order order : in.arrayList()) {
      for (String tag : order.tags()) {
        tags.add(tag);
      }
    }
    return tags;
  }

  @Benchmark
  public List<String> distinctStream(Inputs in) {
    return in.listOf().stream().map(Order::customer).distinct().collect(Collectors.toList());
  }

  @Benchmark
  public List<String> distinctLoop(Inputs in) {
    Set<String> seen = new HashSet<>();
    List<String> customers = new ArrayList<>();
    for (Order order : in.listOf()) {
      if (seen.add(order.customer())) {
        customers.add(order.customer());
      }
    }
    return customers;
  }

  @Benchmark
  public List<Order> sortedStream(Inputs in) {
    return in.arrayList().stream()
        .sorted(Comparator.comparingLong(Order::cents))
        .collect(Collectors.toList());
  }

  @Benchmark
  public List<Order> sortedLoop(Inputs in) {
    List<Order> orders = new ArrayList<>(in.arrayList());
    orders.sort(Comparator.comparingLong(Order::cents));
    return orders;
  }

  @Benchmark
  public List<Long> sortedBoxesStream(Inputs in) {
    return in.arrayList().stream().map(Order::cents).sorted().collect(Collectors.toList());
  }

  @Benchmark
  public List<Long> sortedBoxesLoop(Inputs in) {
    List<Long> prices = new ArrayList<>();
    for (Order order : in.arrayList()) {
      prices.add(order.cents());
    }
    Collections.sort(prices);
    return prices;
  }

  @Benchmark
  public long boxedReduceStream(Inputs in) {
    return in.arrayList().stream().map(Order::cents).reduce(0L, Long::sum);
  }

  @Benchmark
  public long boxedReduceLoop(Inputs in) {
    long total = 0;
    for (Order order : in.arrayList()) {
      total += order.cents();
    }
    return total;
  }

  @Benchmark
  public long boxedMaxStream(Inputs in) {
    return in.arrayList().stream().map(Order::cents).max(Comparator.naturalOrder()).orElse(0L);
  }

  @Benchmark
  public long boxedMaxLoop(Inputs in) {
    long most = 0;
    for (Order order : in.arrayList()) {
      if (order.cents() > most) {
        most = order.cents();
      }
    }
    return most;
  }

  @Benchmark
  public long indexAndValuePairsStream(Inputs in) {
    List<Order> orders = in.arrayList();
    return IntStream.range(0, orders.size())
        .mapToObj(i -> Map.entry(i, orders.get(i)))
        .filter(pair -> pair.getKey() % 2 == 0)
        .mapToLong(pair -> pair.getKey() * pair.getValue().cents())
        .sum();
  }

  @Benchmark
  public long indexAndValuePairsLoop(Inputs in) {
    List<Order> orders = in.arrayList();
    long total = 0;
    for (int i = 0; i < orders.size(); i++) {
      if (i % 2 == 0) {
        total += i * orders.get(i).cents();
      }
    }
    return total;
  }

  @Benchmark
  public int optionalChainStream(Inputs in) {
    int total = 0;
    for (Order order : in.arrayList()) {
      total +=
          Optional.ofNullable(order)
              .filter(found -> found.quantity() > 4)
              .map(Order::customer)
              .map(String::length)
              .orElse(0);
    }
    return total;
  }

  @Benchmark
  public int optionalChainLoop(Inputs in) {
    int total = 0;
    for (Order order : in.arrayList()) {
      if (order != null && order.quantity() > 4 && order.customer() != null) {
        total += order.customer().length();
      }
    }
    return total;
  }

  @Benchmark
  public long severalCollectionClassesStream(Inputs in) {
    long total = 0;
    for (Collection<Order> orders : in.several()) {
      total += orders.stream().filter(order -> order.quantity() > 4).mapToLong(Order::cents).sum();
    }
    return total;
  }

  @Benchmark
  public long severalCollectionClassesLoop(Inputs in) {
    long total = 0;
    for (Collection<Order> orders : in.several()) {
      for (Order order : orders) {
        if (order.quantity() > 4) {
          total += order.cents();
        }
      }
    }
    return total;
  }
}
