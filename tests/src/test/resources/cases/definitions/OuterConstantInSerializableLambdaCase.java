// holds: safer safe aggressive
// jdk: 25
// A serializable lambda that reads only a constant field of the outer object does not capture its own object.

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;

public class OuterConstantInSerializableLambdaCase {
  final int least = 1;

  class Query {
    Supplier<Long> counter(List<String> words) {
      return (Supplier<Long> & Serializable) () -> words.stream().filter(word -> word.length() > least).count();
    }
  }

  static String write(Object value) throws IOException {
    new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(value);
    return "written";
  }

  public static void main(String[] args) {
    Trace.run("write", () -> write(new OuterConstantInSerializableLambdaCase().new Query().counter(List.of("a"))));
  }
}
