package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Product;
import java.util.Collection;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The beans of {@link Beans} in a collection of the application's own, which is asked for its
 * stream.
 */
public class UnknownClass {
  @Benchmark
  public long sumStream(Inputs in) {
    long total = 0;
    for (Collection<Product> products : in.shelves().bags) {
      total += products.stream().filter(Product::isActive).mapToLong(Product::getCents).sum();
    }
    return total;
  }

  @Benchmark
  public long sumLoop(Inputs in) {
    long total = 0;
    for (Collection<Product> products : in.shelves().bags) {
      for (Product product : products) {
        if (product.isActive()) {
          total += product.getCents();
        }
      }
    }
    return total;
  }
}
