package dev.streamfuse.bench;

import java.util.List;

/** A bean. The workloads are compiled against its class file, so its getters cannot be analysed. */
public class Product {
  private final String name;
  private final long cents;
  private final boolean active;
  private final List<String> tags;

  Product(String name, long cents, boolean active, List<String> tags) {
    this.name = name;
    this.cents = cents;
    this.active = active;
    this.tags = tags;
  }

  public String getName() {
    return name;
  }

  public long getCents() {
    return cents;
  }

  public boolean isActive() {
    return active;
  }

  public List<String> getTags() {
    return tags;
  }
}
