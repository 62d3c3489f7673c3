package shop;

import dev.streamfuse.Optimize;
import java.util.List;

/** One pipeline, so that the build has something to fuse. */
public final class Prices {
  private Prices() {}

  @Optimize
  public static int total(List<Integer> cents) {
    return cents.stream().filter(price -> price > 0).mapToInt(price -> price).sum();
  }
}
