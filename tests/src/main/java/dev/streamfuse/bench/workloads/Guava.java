package dev.streamfuse.bench.workloads;

import com.google.common.collect.ImmutableList;
import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Product;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The beans of {@link Beans} in Guava's immutable lists. */
public class Guava {
  @Benchmark
  public long declaredAsListStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().immutableLists) {
      total += products.stream().filter(Product::isActive).mapToLong(Product::getCents).sum();
    }
    return total;
  }

  @Benchmark
  public long declaredAsListLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().immutableLists) {
      for (Product product : products) {
        if (product.isActive()) {
          total += product.getCents();
        }
      }
    }
    return total;
  }

  @Benchmark
  public long declaredAsImmutableListStream(Inputs in) {
    long total = 0;
    for (ImmutableList<Product> products : in.shelves().immutableLists) {
      total += products.stream().filter(Product::isActive).mapToLong(Product::getCents).sum();
    }
    return total;
  }

  @Benchmark
  public long declaredAsImmutableListLoop(Inputs in) {
    long total = 0;
    for (ImmutableList<Product> products : in.shelves().immutableLists) {
      for (Product product : products) {
        if (product.isActive()) {
          total += product.getCents();
        }
      }
    }
    return total;
  }
}
