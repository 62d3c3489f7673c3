// holds: safer safe
// Under a short circuit, tryAdvance of a part or (JDK 17) an inner stream with stages returns before the later stages run.

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class StagedSpliteratorReturnsFirstCase {
  static Spliterator<Integer> rows() {
    return new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, 0) {
      int row;

      @Override
      public boolean tryAdvance(Consumer<? super Integer> action) {
        action.accept(++row);
        Trace.see("released", row);
        return true;
      }
    };
  }

  public static void main(String[] args) {
    Trace.run("part", () ->
        Stream.concat(StreamSupport.stream(rows(), false).map(n -> n * 2), Stream.of(0)).anyMatch(n -> Trace.see("test", n) == 4));
    Trace.run("inner", () ->
        Stream.of(1).flatMap(x -> StreamSupport.stream(rows(), false).map(n -> n * 2)).anyMatch(n -> Trace.see("test", n) == 4));
  }
}
