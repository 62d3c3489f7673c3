// holds: safer safe aggressive
// A method reference can name a method of the second bound of its element type, declared or inferred.

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public class ReferenceToSecondBoundCase {
  interface Labelled { String label(); }

  enum Size implements Labelled { SMALL; public String label() { return "small"; } }

  enum Colour implements Labelled { RED; public String label() { return "red"; } }

  static <E extends Enum<E> & Labelled> List<String> labels(Class<E> type) {
    return Arrays.stream(type.getEnumConstants()).map(E::label).toList();
  }

  static <T extends Number & Comparable<T>> Optional<T> largest(List<T> numbers) {
    return numbers.stream().max(Comparable::compareTo);
  }

  public static void main(String[] args) {
    Trace.run("declared", () -> labels(Size.class));
    Trace.run("inferred", () -> Stream.of(Size.SMALL, Colour.RED).map(Labelled::label).toList());
    Trace.run("max", () -> largest(List.of(1, 2)));
  }
}
