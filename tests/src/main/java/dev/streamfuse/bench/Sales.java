package dev.streamfuse.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Three tables to join: a customer has about ten purchases, and a purchase about four lines. */
public final class Sales {
  private static final List<String> REGIONS = List.of("north", "south", "east", "west", "abroad");
  private static final List<String> PRIORITIES = List.of("low", "normal", "urgent");

  public record Customer(int id, String region) {}

  public record Purchase(int id, int customer, int day, String priority) {}

  public record Line(int purchase, int quantity, long cents) {}

  public final List<Customer> customers = new ArrayList<>();
  public final List<Purchase> purchases = new ArrayList<>();
  public final List<Line> lines = new ArrayList<>();

  Sales(int lineCount) {
    Random random = new Random(1);
    for (int id = 0; id <= lineCount / 40; id++) {
      customers.add(new Customer(id, REGIONS.get(id % REGIONS.size())));
    }
    for (int id = 0; id <= lineCount / 4; id++) {
      purchases.add(
          new Purchase(
              id,
              random.nextInt(customers.size()),
              random.nextInt(360),
              PRIORITIES.get(id % PRIORITIES.size())));
    }
    for (int i = 0; i < lineCount; i++) {
      lines.add(
          new Line(random.nextInt(purchases.size()), random.nextInt(50), random.nextInt(10_000)));
    }
  }
}
