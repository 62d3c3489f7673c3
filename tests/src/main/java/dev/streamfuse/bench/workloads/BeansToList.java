package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Product;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The lists of {@link Beans}, ending in {@code Stream.toList}. */
public class BeansToList {
  @Benchmark
  public Object[] filterAndMapStream(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      results[next++] = products.stream().filter(Product::isActive).map(Product::getName).toList();
    }
    return results;
  }

  @Benchmark
  public Object[] filterAndMapLoop(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      List<String> names = new ArrayList<>();
      for (Product product : products) {
        if (product.isActive()) {
          names.add(product.getName());
        }
      }
      results[next++] = Collections.unmodifiableList(names);
    }
    return results;
  }

  @Benchmark
  public Object[] mapStream(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      results[next++] = products.stream().map(Product::getName).toList();
    }
    return results;
  }

  @Benchmark
  public Object[] mapLoop(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      List<String> names = new ArrayList<>();
      for (Product product : products) {
        names.add(product.getName());
      }
      results[next++] = Collections.unmodifiableList(names);
    }
    return results;
  }
}
