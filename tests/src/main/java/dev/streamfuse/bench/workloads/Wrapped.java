package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;

/** The beans of {@link Beans} in wrappers and linked lists, whose own streams push them. */
public class Wrapped {
  @Benchmark
  public long sumStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().wrapped) {
      total += products.stream().filter(Product::isActive).mapToLong(Product::getCents).sum();
    }
    return total;
  }

  @Benchmark
  public long sumLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().wrapped) {
      for (Product product : products) {
        if (product.isActive()) {
          total += product.getCents();
        }
      }
    }
    return total;
  }

  @Benchmark
  public long collectStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().wrapped) {
      List<String> names = products.stream().map(Product::getName).collect(Collectors.toList());
      total += names.size();
    }
    return total;
  }

  @Benchmark
  public long collectLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().wrapped) {
      List<String> names = new ArrayList<>();
      for (Product product : products) {
        names.add(product.getName());
      }
      total += names.size();
    }
    return total;
  }
}
