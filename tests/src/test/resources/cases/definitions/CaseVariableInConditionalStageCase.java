// holds: safer safe aggressive
// A stage added in a branch can capture a variable that an earlier case declares and only that branch assigns.

import java.util.stream.Stream;

public class CaseVariableInConditionalStageCase {
  static class User {
    static long count(int mode, boolean filters) {
      switch (mode) {
        case 1:
          int least = 1;
          return least;
        default: {
          Stream<String> words = Stream.of("a", "bb", "ccc");
          if (filters) {
            least = 2;
            words = words.filter(word -> word.length() > least);
          }
          return words.count();
        }
      }
    }
  }

  public static void main(String[] args) {
    Trace.run("filtered", () -> User.count(2, true));
    Trace.run("all", () -> User.count(2, false));
  }
}
