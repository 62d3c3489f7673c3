// holds: safer safe aggressive
// javac does not cast the value of an assignment to a generic field that is used as an Object.

import java.util.List;
import java.util.stream.Stream;

public class GenericAssignmentInMapperCase {
  static class Box<T> { T value; }

  @SuppressWarnings("unchecked")
  static <T> T setting() { return (T) (Object) 8080; }

  static List<Object> read(Box<String> box) {
    return Stream.of("port")
        .flatMap(key -> {
          Object value = box.value = setting();
          return Stream.of(value);
        })
        .toList();
  }

  public static void main(String[] args) {
    Trace.run("read", () -> read(new Box<>()));
  }
}
