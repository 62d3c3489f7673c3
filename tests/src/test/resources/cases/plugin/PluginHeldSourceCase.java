// holds: safe aggressive
// fused: all
// A stream in a variable lets go of its source once it is used, and so does a chain that is
// written in place.

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public class PluginHeldSourceCase {
  static WeakReference<List<String>> loaded;

  static List<String> load() {
    List<String> words = new ArrayList<>(List.of("a", "bb"));
    loaded = new WeakReference<>(words);
    return words;
  }

  static String andWhetherFreed(long count) {
    System.gc();
    return count + " " + (loaded.get() == null);
  }

  private static Stream<String> longWords(List<String> words) {
    return words.stream().filter(word -> word.length() > 1);
  }

  @interface Constants {
    String CHAIN =
        Optional.of(1).map(n -> load()).map(List::size).map(n -> andWhetherFreed(n)).orElse("");
    String STREAM = andWhetherFreed(Stream.of(load()).filter(words -> words.size() > 1).count());
  }

  static String direct() {
    Stream<String> words = load().stream().filter(word -> word.length() > 1);
    return andWhetherFreed(words.count());
  }

  static String throughMethodAndConcat() {
    Stream<String> words = longWords(load());
    Stream<String> all = Stream.concat(words, Stream.of("c"));
    return andWhetherFreed(all.filter(word -> !word.isEmpty()).count());
  }

  public static void main(String[] args) {
    Trace.run("annotation", () -> Constants.CHAIN + Constants.STREAM);
    Trace.run("direct", PluginHeldSourceCase::direct);
    Trace.run("concat", PluginHeldSourceCase::throughMethodAndConcat);
  }
}
