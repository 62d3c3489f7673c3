package app;

import java.util.Arrays;
import prices.Prices;

/** Adds up the prices that it is given. */
public final class App {
  private App() {}

  public static void main(String[] args) {
    System.out.println(Prices.total(Arrays.stream(args).map(Integer::valueOf).toList()));
  }
}
