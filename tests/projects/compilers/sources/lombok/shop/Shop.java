package shop;

import dev.streamfuse.Optimize;
import java.util.List;

public final class Shop {
  @Optimize
  public static int letters(List<String> words) {
    return words.stream().filter(word -> !word.isEmpty()).mapToInt(word -> new Item(word).getCents()).sum();
  }
}
