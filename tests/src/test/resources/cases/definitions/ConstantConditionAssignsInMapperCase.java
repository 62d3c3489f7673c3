// holds: safer safe aggressive
// In a flatMap, a variable is assigned after an if whose condition a constant decides.

import java.util.List;
import java.util.stream.Stream;

public class ConstantConditionAssignsInMapperCase {
  static final boolean ALWAYS = true;

  static boolean isWanted() { return false; }

  static class User {
    static List<String> tagged(List<String> words) {
      return words.stream()
          .flatMap(word -> {
            int tag;
            if (isWanted() || ALWAYS) tag = 1;
            return Stream.of(word + tag);
          })
          .toList();
    }
  }

  public static void main(String[] args) {
    Trace.run("tagged", () -> User.tagged(List.of("a")));
  }
}
