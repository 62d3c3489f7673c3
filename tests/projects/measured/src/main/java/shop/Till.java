package shop;

import dev.streamfuse.Optimize;
import java.util.stream.IntStream;

/** Allocates little but streams, on a thread that has ended when the JVM exits. */
public final class Till {
  public static void main(String[] args) {
    new Thread(Till::count).start();
  }

  @Optimize
  private static void count() {
    long total = 0;
    for (int i = 0; i < 100_000; i++) {
      total += IntStream.range(0, 3).map(cents -> 2 * cents).sum();
    }
    System.out.println(total);
  }
}
