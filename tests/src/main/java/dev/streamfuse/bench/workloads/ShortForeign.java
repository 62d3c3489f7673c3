package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;

/** Short streams from another class, with at most one stage after them. */
public class ShortForeign {
  @Benchmark
  public long collectStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      List<String> names =
          OrderStreams.of(products).map(Product::getName).collect(Collectors.toList());
      total += names.size();
    }
    return total;
  }

  @Benchmark
  public long collectLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      List<String> names = new ArrayList<>();
      for (Product product : products) {
        names.add(product.getName());
      }
      total += names.size();
    }
    return total;
  }

  @Benchmark
  public long anyMatchStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      total += OrderStreams.of(products).anyMatch(Product::isActive) ? 1 : 0;
    }
    return total;
  }

  @Benchmark
  public long anyMatchLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      for (Product product : products) {
        if (product.isActive()) {
          total++;
          break;
        }
      }
    }
    return total;
  }

  @Benchmark
  public long findFirstStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      Optional<Product> first = OrderStreams.of(products).filter(Product::isActive).findFirst();
      total += first.isPresent() ? first.get().getCents() : 0;
    }
    return total;
  }

  @Benchmark
  public long findFirstLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      for (Product product : products) {
        if (product.isActive()) {
          total += product.getCents();
          break;
        }
      }
    }
    return total;
  }
}
