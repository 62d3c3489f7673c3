// holds: safer safe aggressive
// A returned stream of method references can be run in parallel while the class that made it is being initialized.

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

public class HandedOnReferencesInInitializerCase {
  static class Merged {
    static final List<String> WORDS = cleaned(Collections.nCopies(64, " a")).parallel().toList();

    static Stream<String> cleaned(List<String> words) { return words.stream().filter(Objects::nonNull).map(Text::clean); }
  }

  static class Flattened {
    static final List<String> WORDS = all(Collections.nCopies(64, List.of(" a"))).parallel().map(Text::clean).toList();

    static Stream<String> all(List<List<String>> lines) { return lines.stream().flatMap(List::stream); }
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
    Trace.run("merged", () -> inOwnPool(() -> Merged.WORDS.size()));
    Trace.run("flattened", () -> inOwnPool(() -> Flattened.WORDS.size()));
  }
}
