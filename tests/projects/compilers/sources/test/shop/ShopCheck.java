package shop;

import dev.streamfuse.Optimize;
import java.util.Arrays;
import java.util.stream.IntStream;

final class ShopCheck {
  @Optimize
  public static void main(String[] args) {
    if (Shop.letters(Arrays.asList("a", "", "bc")) != IntStream.rangeClosed(1, 2).sum()) {
      throw new AssertionError("wrong total");
    }
  }
}
