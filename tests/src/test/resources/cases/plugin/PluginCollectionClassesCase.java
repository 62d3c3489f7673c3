// holds: safer safe
// fused: all
// One loop reads some lists by index and every other collection through its iterator.

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class PluginCollectionClassesCase {
  /** Its stream never calls get. */
  @SuppressWarnings("serial")
  static final class OddList extends ArrayList<String> {
    OddList(List<String> words) {
      super(words);
    }

    @Override
    public String get(int index) {
      return "odd";
    }
  }

  static int lettersOfLongWords(List<String> words) {
    int letters = 0;
    for (int length : words.stream().map(word -> word.length()).toList()) {
      if (length == 1) {
        continue;
      }
      letters += length;
    }
    return letters;
  }

  /** How far the loop gets after a change is not promised, only how it ends. */
  static long countWhileChanging(Collection<String> outer, String changedAt) {
    return outer.stream()
        .flatMap(word -> Arrays.asList(word, word).stream())
        .filter(word -> changedAt.equals(word) && outer.remove(word) && outer.add("new"))
        .count();
  }

  public static void main(String[] args) {
    List<String> words = List.of("ccc", "a", "bb");
    List<Collection<String>> sources =
        Arrays.asList(
            new ArrayList<>(words),
            new ArrayList<>(),
            words,
            List.of(),
            List.of("a"),
            List.of("bb", "a"),
            words.subList(1, 3),
            Arrays.asList("a", null).stream().map(word -> word).toList(),
            Collections.unmodifiableList(words),
            new LinkedList<>(words),
            new CopyOnWriteArrayList<>(words),
            new OddList(words),
            new ArrayDeque<>(words),
            new TreeSet<>(words),
            null);
    for (Collection<String> source : sources) {
      Trace.run("sum", () -> source.stream().mapToInt(String::length).sum());
      Trace.run("search", () -> source.stream().filter(word -> word.length() < 3).findFirst());
      Trace.run("sorted", () -> source.stream().sorted().collect(Collectors.toList()));
      Trace.run("sorted twice", () -> source.stream().skip(1).sorted().map(w -> w).sorted().toArray());
      Trace.run("paired", () -> Stream.of(1, 2).map(n -> source.stream().limit(n).count()).toList());
      Trace.run("outer", () -> source.stream().flatMap(word -> words.stream().map(w -> w + word)).toList());
      Trace.run("outer search", () -> source.stream().flatMap(word -> words.stream().limit(word.length())).skip(3).findFirst());
      if (source instanceof List<String> list) {
        Trace.run("for", () -> lettersOfLongWords(list));
      }
    }
    for (String changedAt : words) {
      for (Collection<String> outer : List.of(new ArrayList<>(words), new HashSet<>(words))) {
        Trace.run("outer changed", () -> countWhileChanging(outer, changedAt));
      }
    }
  }
}
