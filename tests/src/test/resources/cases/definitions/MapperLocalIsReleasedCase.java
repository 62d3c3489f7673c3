// holds: safer safe
// Once a mapper has returned, its local variables no longer keep anything alive for the later stages.

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

public class MapperLocalIsReleasedCase {
  static boolean isCollected(WeakReference<?> reference) {
    System.gc();
    return reference.get() == null;
  }

  static List<Boolean> flatMapped() {
    return Stream.of(100)
        .flatMap(size -> {
          byte[] raw = new byte[size];
          WeakReference<byte[]> watch = new WeakReference<>(raw);
          return Stream.of(watch);
        })
        .map(watch -> isCollected(watch))
        .toList();
  }

  static List<Boolean> paired() {
    return Stream.of(100)
        .map(size -> {
          byte[] raw = new byte[size];
          return Map.entry(new WeakReference<>(raw), raw.length);
        })
        .map(pair -> isCollected(pair.getKey()))
        .toList();
  }

  public static void main(String[] args) {
    Trace.run("flatMap", () -> flatMapped());
    Trace.run("entry", () -> paired());
  }
}
