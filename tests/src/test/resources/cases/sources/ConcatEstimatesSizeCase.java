// holds: safer safe
// concat binds a part whose size is only an estimate, too.

import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class ConcatEstimatesSizeCase {
  public static void main(String[] args) {
    Trace.run("weak", () -> {
      Map<Integer, String> cache = new WeakHashMap<>(Map.of(1, "a"));
      return Stream.concat(Stream.of(0), StreamSupport.stream(cache.keySet().spliterator(), false))
          .peek(n -> cache.put(2, "b"))
          .collect(Collectors.toList());
    });
  }
}
