package dev.streamfuse.tests.random;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The decisions that make one pipeline. Replaying a shorter or smaller list gives a simpler
 * pipeline that is still well typed, which is how a failure is shrunk.
 */
final class Choices {
  private final List<Integer> made = new ArrayList<>();
  private final Iterator<Integer> script;
  private final @Nullable Random random;

  private Choices(List<Integer> script, @Nullable Random random) {
    this.script = script.iterator();
    this.random = random;
  }

  static Choices random(Random random) {
    return new Choices(List.of(), random);
  }

  static Choices replaying(List<Integer> script) {
    return new Choices(script, null);
  }

  /** A number below the bound. Zero must always be the simplest option. */
  int below(int bound) {
    int choice =
        random != null ? random.nextInt(bound) : script.hasNext() ? script.next() % bound : 0;
    made.add(choice);
    return choice;
  }

  boolean oneIn(int odds) {
    return below(odds) == odds - 1;
  }

  String oneOf(String... options) {
    return options[below(options.length)];
  }

  List<Integer> made() {
    return made;
  }
}
