// holds: safer safe
// A full limit stops a stream made elsewhere, even if that stream catches the failure of the last element.

import java.util.stream.Stream;

public class FullLimitAfterCaughtFailureCase {
  static class Reader {
    Stream<String> lenient() {
      return Stream.of("1", "x", "3").<String>mapMulti((text, sink) -> {
        try {
          sink.accept(Trace.see("read", text));
        } catch (NumberFormatException skipped) {
          Trace.see("skipped", text);
        }
      });
    }
  }

  public static void main(String[] args) {
    Trace.run("two", () -> new Reader().lenient().limit(2).map(Integer::parseInt).toList());
  }
}
