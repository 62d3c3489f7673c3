package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;

/** Workloads over getters of another class, in lists of six classes with none to four elements. */
public class Beans {
  @Benchmark
  public long sumStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      total += products.stream().filter(Product::isActive).mapToLong(Product::getCents).sum();
    }
    return total;
  }

  @Benchmark
  public long sumLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      for (Product product : products) {
        if (product.isActive()) {
          total += product.getCents();
        }
      }
    }
    return total;
  }

  @Benchmark
  public long countStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      total += products.stream().filter(product -> product.getCents() > 500).count();
    }
    return total;
  }

  @Benchmark
  public long countLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      for (Product product : products) {
        if (product.getCents() > 500) {
          total++;
        }
      }
    }
    return total;
  }

  @Benchmark
  public long anyMatchStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      if (products.stream().anyMatch(product -> product.getCents() > 800)) {
        total++;
      }
    }
    return total;
  }

  @Benchmark
  public long anyMatchLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      for (Product product : products) {
        if (product.getCents() > 800) {
          total++;
          break;
        }
      }
    }
    return total;
  }

  @Benchmark
  public Object[] findFirstStream(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      results[next++] =
          products.stream()
              .filter(product -> product.getCents() > 500)
              .findFirst()
              .map(Product::getName)
              .orElse("none");
    }
    return results;
  }

  @Benchmark
  public Object[] findFirstLoop(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      String name = "none";
      for (Product product : products) {
        if (product.getCents() > 500) {
          name = product.getName();
          break;
        }
      }
      results[next++] = name;
    }
    return results;
  }

  @Benchmark
  public Object[] collectToListStream(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      results[next++] =
          products.stream()
              .filter(Product::isActive)
              .map(Product::getName)
              .collect(Collectors.toList());
    }
    return results;
  }

  @Benchmark
  public Object[] collectToListLoop(Inputs in) {
    Object[] results = new Object[in.size];
    int next = 0;
    for (List<Product> products : in.shelves().lists) {
      List<String> names = new ArrayList<>();
      for (Product product : products) {
        if (product.isActive()) {
          names.add(product.getName());
        }
      }
      results[next++] = names;
    }
    return results;
  }

  @Benchmark
  public long flatMapStream(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      total +=
          products.stream()
              .flatMap(product -> product.getTags().stream())
              .mapToInt(String::length)
              .sum();
    }
    return total;
  }

  @Benchmark
  public long flatMapLoop(Inputs in) {
    long total = 0;
    for (List<Product> products : in.shelves().lists) {
      for (Product product : products) {
        for (String tag : product.getTags()) {
          total += tag.length();
        }
      }
    }
    return total;
  }
}
