package shop;

import java.util.List;
import java.util.stream.IntStream;

/** Test code with a pipeline of its own. */
public final class PricesCheck {
  private PricesCheck() {}

  public static void main(String[] args) {
    if (Prices.total(List.of(1, -5, 2)) != IntStream.rangeClosed(1, 2).sum()) {
      throw new AssertionError("wrong total");
    }
  }
}
