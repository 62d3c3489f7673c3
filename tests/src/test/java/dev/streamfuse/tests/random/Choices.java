package dev.streamfuse.tests.random;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The decisions that make one pipeline or program. Replaying a shorter or smaller list gives a
 * simpler one that is still well typed, which is how a failure is shrunk.
 */
public final class Choices {
  private final List<Integer> made = new ArrayList<>();
  private final Iterator<Integer> script;
  private final @Nullable Random random;

  private Choices(List<Integer> script, @Nullable Random random) {
    this.script = script.iterator();
    this.random = random;
  }

  public static Choices random(Random random) {
    return new Choices(List.of(), random);
  }

  public static Choices replaying(List<Integer> script) {
    return new Choices(script, null);
  }

  /** A number below the bound. Zero must always be the simplest option. */
  public int below(int bound) {
    int choice =
        random != null ? random.nextInt(bound) : script.hasNext() ? script.next() % bound : 0;
    made.add(choice);
    return choice;
  }

  public boolean oneIn(int odds) {
    return below(odds) == odds - 1;
  }

  public String oneOf(String... options) {
    return options[below(options.length)];
  }

  public <T> T oneOf(List<T> options) {
    return options.get(below(options.size()));
  }

  public List<Integer> made() {
    return made;
  }
}
