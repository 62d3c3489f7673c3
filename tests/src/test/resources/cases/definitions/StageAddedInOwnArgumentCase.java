// holds: safer safe
// A stream variable that gets a stage inside the argument of its next stage has been used twice, which fails.

import java.util.List;
import java.util.stream.Stream;

public class StageAddedInOwnArgumentCase {
  static List<String> twice(int mode) {
    Stream<String> words = Stream.of("a", "bb", "ccc");
    words = words.limit(switch (mode) {
      default -> {
        words = words.filter(word -> word.length() > 1);
        yield 1;
      }
    });
    return words.toList();
  }

  public static void main(String[] args) {
    Trace.run("twice", () -> twice(0));
  }
}
