// holds: safer safe
// What a spliterator pushes after a limit or a find has had enough is dropped, also in a flatMap or a concat.

import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class SurplusAfterJumpCase {
  /** Hands over a whole page at a time. */
  static Spliterator<Integer> pages() {
    return new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, 0) {
      boolean done;

      @Override
      public boolean tryAdvance(Consumer<? super Integer> action) {
        if (done) {
          return false;
        }
        done = true;
        List.of(1, 2, 3).forEach(action);
        return true;
      }
    };
  }

  public static void main(String[] args) {
    Trace.run("first", () -> Stream.of("a").flatMap(name -> StreamSupport.stream(pages(), false)).findFirst());
    Trace.run("limit", () -> Stream.of("a").flatMap(name -> StreamSupport.stream(pages(), false)).limit(2).toList());
    Trace.run("concat", () -> Stream.concat(StreamSupport.stream(pages(), false), Stream.of(4)).limit(2).toList());
  }
}
