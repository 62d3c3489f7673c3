package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Sales;
import dev.streamfuse.bench.Sales.Customer;
import dev.streamfuse.bench.Sales.Line;
import dev.streamfuse.bench.Sales.Purchase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;

/** Join-and-group queries over a helper in another class. The loops build the same indexes. */
public class Joins {
  /** One line in twelve finds a match. */
  @Benchmark
  public Map<String, Long> revenueByPriorityStream(Inputs in) {
    Sales sales = in.sales();
    return Relations.join(
            sales.lines.stream(),
            Line::purchase,
            sales.purchases.stream().filter(purchase -> purchase.day() < 30),
            Purchase::id)
        .collect(
            Collectors.groupingBy(
                pair -> pair.right().priority(),
                Collectors.summingLong(pair -> pair.left().cents())));
  }

  @Benchmark
  public Map<String, Long> revenueByPriorityLoop(Inputs in) {
    Sales sales = in.sales();
    Map<Integer, List<Purchase>> purchases = new HashMap<>();
    for (Purchase purchase : sales.purchases) {
      if (purchase.day() < 30) {
        purchases.computeIfAbsent(purchase.id(), key -> new ArrayList<>()).add(purchase);
      }
    }
    Map<String, Long> revenue = new HashMap<>();
    for (Line line : sales.lines) {
      for (Purchase purchase : purchases.getOrDefault(line.purchase(), List.of())) {
        revenue.merge(purchase.priority(), line.cents(), Long::sum);
      }
    }
    return revenue;
  }

  /** Two joins, in each of which one row in five finds a match. */
  @Benchmark
  public Map<Integer, Long> revenueByCustomerStream(Inputs in) {
    Sales sales = in.sales();
    Stream<Purchase> northern =
        Relations.join(
                sales.purchases.stream(),
                Purchase::customer,
                sales.customers.stream().filter(customer -> customer.region().equals("north")),
                Customer::id)
            .map(Relations.Pair::left);
    return Relations.join(
            sales.lines.stream().filter(line -> line.quantity() > 10),
            Line::purchase,
            northern,
            Purchase::id)
        .collect(
            Collectors.groupingBy(
                pair -> pair.right().customer(),
                Collectors.summingLong(pair -> pair.left().cents())));
  }

  @Benchmark
  public Map<Integer, Long> revenueByCustomerLoop(Inputs in) {
    Sales sales = in.sales();
    Map<Integer, List<Customer>> customers = new HashMap<>();
    for (Customer customer : sales.customers) {
      if (customer.region().equals("north")) {
        customers.computeIfAbsent(customer.id(), key -> new ArrayList<>()).add(customer);
      }
    }
    Map<Integer, List<Purchase>> northern = new HashMap<>();
    for (Purchase purchase : sales.purchases) {
      for (int i = customers.getOrDefault(purchase.customer(), List.of()).size(); i > 0; i--) {
        northern.computeIfAbsent(purchase.id(), key -> new ArrayList<>()).add(purchase);
      }
    }
    Map<Integer, Long> revenue = new HashMap<>();
    for (Line line : sales.lines) {
      if (line.quantity() > 10) {
        for (Purchase purchase : northern.getOrDefault(line.purchase(), List.of())) {
          revenue.merge(purchase.customer(), line.cents(), Long::sum);
        }
      }
    }
    return revenue;
  }

  /** Every purchase finds its customer. */
  @Benchmark
  public Map<String, Long> purchasesByRegionStream(Inputs in) {
    Sales sales = in.sales();
    return Relations.join(
            sales.purchases.stream(), Purchase::customer, sales.customers.stream(), Customer::id)
        .filter(pair -> pair.left().day() >= 180)
        .collect(Collectors.groupingBy(pair -> pair.right().region(), Collectors.counting()));
  }

  @Benchmark
  public Map<String, Long> purchasesByRegionLoop(Inputs in) {
    Sales sales = in.sales();
    Map<Integer, List<Customer>> customers = new HashMap<>();
    for (Customer customer : sales.customers) {
      customers.computeIfAbsent(customer.id(), key -> new ArrayList<>()).add(customer);
    }
    Map<String, Long> counts = new HashMap<>();
    for (Purchase purchase : sales.purchases) {
      for (Customer customer : customers.getOrDefault(purchase.customer(), List.of())) {
        if (purchase.day() >= 180) {
          counts.merge(customer.region(), 1L, Long::sum);
        }
      }
    }
    return counts;
  }
}
