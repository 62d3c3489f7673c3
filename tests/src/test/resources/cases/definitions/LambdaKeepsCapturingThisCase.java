// holds: safer safe aggressive
// A lambda captures its object if it reads a constant field of it, or loops over the stream of a private instance method.

import java.util.Arrays;
import java.util.HashSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class LambdaKeepsCapturingThisCase {
  static class Widget {
    final int page = 2;

    private Stream<Integer> rows() { return IntStream.range(0, 3).boxed(); }

    Supplier<Object> paged() { return () -> Stream.of("a", "b", "c").limit(page).toList(); }

    Supplier<Integer> summed() {
      return () -> {
        int sum = 0;
        for (int row : rows().toList()) sum += row;
        return sum;
      };
    }
  }

  public static void main(String[] args) {
    Trace.run("constant", () -> new HashSet<>(Arrays.asList(new Widget().paged(), new Widget().paged())).size());
    Trace.run("loop", () -> new HashSet<>(Arrays.asList(new Widget().summed(), new Widget().summed())).size());
  }
}
