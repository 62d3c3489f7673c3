// holds: safer safe
// A class initializer may be set off by code that does not seem to use the class.

import java.util.List;
import java.util.stream.IntStream;

public class HiddenInitializersCase {
  enum Size {
    SMALL
  }

  enum Loud {
    ONE;

    static {
      Trace.see("initialized", "Loud");
    }
  }

  interface Task {
    String NAME = Trace.see("initialized", "Task");

    void run();

    default void twice() {}
  }

  static int unused(Loud loud) {
    switch (loud) {
      case ONE:
        return 1;
      default:
        return 0;
    }
  }

  static List<Integer> enumSwitch(Size size) {
    return IntStream.range(0, 2).mapToObj(n -> Trace.see("first", n)).toList().stream()
        .map(
            n ->
                switch (size) {
                  case SMALL -> 1;
                })
        .toList();
  }

  static int functionObject() {
    return IntStream.range(0, 2).mapToObj(n -> Trace.see("first", n)).toList().stream()
        .<Task>map(n -> () -> {})
        .toList()
        .size();
  }

  public static void main(String[] args) {
    Trace.run("enum switch", () -> enumSwitch(Size.SMALL));
    Trace.run("function object", HiddenInitializersCase::functionObject);
  }
}
