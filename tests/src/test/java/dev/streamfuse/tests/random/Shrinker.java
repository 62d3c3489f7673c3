package dev.streamfuse.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a failing script of {@link Choices} shorter and its numbers smaller. */
public final class Shrinker {
  private static final int TRIED_AT_ONCE = 16;

  private Shrinker() {}

  /** Keeps taking the first simpler script that still fails, until there is none. */
  public static List<Integer> shrink(
      List<Integer> failing, Function<List<List<Integer>>, @Nullable List<Integer>> firstFailing) {
    List<Integer> best = failing;
    List<List<Integer>> simpler = simplifications(best);
    int tried = 0;
    // After a success the search goes on from the same place, as the earlier ones have just failed.
    for (int from = 0; tried < simpler.size(); from += TRIED_AT_ONCE) {
      from = from < simpler.size() ? from : 0;
      List<List<Integer>> some =
          simpler.subList(from, Math.min(from + TRIED_AT_ONCE, simpler.size()));
      tried += some.size();
      List<Integer> next = firstFailing.apply(some);
      if (next != null) {
        best = next;
        simpler = simplifications(best);
        tried = 0;
        from -= TRIED_AT_ONCE;
      }
    }
    return best;
  }

  private static List<List<Integer>> simplifications(List<Integer> script) {
    List<List<Integer>> simpler = new ArrayList<>();
    for (int length : new int[] {16, 6, 2, 1}) {
      for (int start = 0; start + length <= script.size(); start += Math.max(1, length / 2)) {
        List<Integer> shorter = new ArrayList<>(script);
        shorter.subList(start, start + length).clear();
        simpler.add(shorter);
      }
    }
    for (int i = 0; i < script.size(); i++) {
      for (int value : new TreeSet<>(List.of(0, script.get(i) - 1))) {
        if (value >= 0 && value < script.get(i)) {
          List<Integer> smaller = new ArrayList<>(script);
          smaller.set(i, value);
          simpler.add(smaller);
        }
      }
    }
    return simpler;
  }
}
