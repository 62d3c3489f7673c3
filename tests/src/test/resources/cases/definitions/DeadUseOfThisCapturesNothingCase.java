// holds: safer safe aggressive
// jdk: 25
// A lambda whose only use of its object is behind a false constant does not capture that object.

import java.util.function.Supplier;
import java.util.stream.Stream;

public class DeadUseOfThisCapturesNothingCase {
  static final boolean DEBUG = false;

  static class Widget {
    void log() {}

    Supplier<Long> counter() {
      return () -> Stream.of("a", "bb").filter(word -> {
        if (DEBUG) log();
        return word.length() > 1;
      }).count();
    }
  }

  public static void main(String[] args) {
    Trace.run("same", () -> new Widget().counter() == new Widget().counter());
  }
}
