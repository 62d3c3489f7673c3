// holds: safer safe
// A returned stream whose stages use nothing of the object that made it does not keep that object alive.

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.Stream;

public class ReturnedStreamKeepsNoOwnerCase {
  static class Component {}

  static class Parser extends Component {
    Stream<String> words(List<String> lines) { return lines.stream().filter(line -> !line.isEmpty()).map(String::trim); }
  }

  static Stream<String> kept;

  static WeakReference<Parser> useOnce() {
    Parser parser = new Parser();
    kept = parser.words(List.of("a"));
    return new WeakReference<>(parser);
  }

  static boolean isCollected(WeakReference<?> reference) {
    System.gc();
    return reference.get() == null;
  }

  public static void main(String[] args) {
    Trace.run("collected", () -> isCollected(useOnce()));
    Trace.run("words", () -> kept.toList());
  }
}
