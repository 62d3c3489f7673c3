// holds: safer safe aggressive
// A static initializer can run method references on a parallel stream made elsewhere, since they need nothing of its class.

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

public class ParallelReferencesInInitializerCase {
  static Stream<String> words() { return Collections.nCopies(64, " a").parallelStream(); }

  static class Dictionary {
    static final List<String> WORDS = words().map(Text::clean).toList();
  }

  static class Text {
    static String clean(String word) {
      LockSupport.parkNanos(2_000_000); // Lets the other workers take their share.
      return word.trim();
    }
  }

  /** Without the time limit this would be a deadlock. */
  static Object inOwnPool(Callable<Object> task) throws Exception {
    return new ForkJoinPool(3).submit(task).get(3, TimeUnit.SECONDS);
  }

  public static void main(String[] args) {
    Trace.run("words", () -> inOwnPool(() -> Dictionary.WORDS.size()));
  }
}
