// holds: safer safe aggressive
// fused: all
// A mapper with a cast can return or push from a for loop over a collected list; the report has no internal-error.

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class LoopInCastMapperCase {
  static List<String> returning(List<String> words) {
    return words.stream()
        .flatMap((Function<String, Stream<String>>) word -> {
          for (int length : IntStream.range(0, 3).boxed().toList()) {
            if (length == word.length()) return Stream.of(word, word);
          }
          return Stream.of(word);
        })
        .toList();
  }

  static List<String> pushing(List<String> words) {
    return words.stream()
        .mapMulti((BiConsumer<String, Consumer<String>>) (word, sink) -> {
          for (int number : IntStream.range(0, 2).boxed().toList()) sink.accept(word + number);
        })
        .toList();
  }

  public static void main(String[] args) {
    Trace.run("flatMap", () -> returning(List.of("a", "ccc")));
    Trace.run("mapMulti", () -> pushing(List.of("a")));
  }
}
