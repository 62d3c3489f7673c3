// holds: safer safe
// fused: all
// Code that looks harmless runs the user's own methods, which write what a later stage reads.

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class HiddenWritesCase {
  static int calls;

  static class Audited extends BigDecimal {
    private static final long serialVersionUID = 1;

    Audited() {
      super(1);
    }

    @Override
    public BigDecimal negate() {
      calls++;
      return this;
    }
  }

  static class Text implements CharSequence {
    @Override
    public int length() {
      return 1;
    }

    @Override
    public char charAt(int index) {
      calls++;
      return 'x';
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return this;
    }
  }

  static class Overloaded implements Comparable<Overloaded> {
    @Override
    public int compareTo(Overloaded other) {
      return 0;
    }

    int compareTo(int other) {
      return calls++;
    }
  }

  interface Counted extends Comparator<Integer> {
    int order(Integer one, Integer other);

    @Override
    default int compare(Integer one, Integer other) {
      return order(Trace.see("compare", one), other);
    }
  }

  static List<Integer> subclass() {
    BigDecimal amount = new Audited();
    return Stream.of(1, 2).map(n -> amount.negate()).toList().stream().map(x -> calls).toList();
  }

  static List<Integer> characters() {
    Text text = new Text();
    return Stream.of(1, 2).map(n -> Stream.of(text).collect(Collectors.joining())).toList().stream()
        .map(x -> calls)
        .toList();
  }

  static List<Integer> overload() {
    Overloaded value = new Overloaded();
    return Stream.of(1, 2).map(n -> value.compareTo(n)).toList().stream().map(x -> calls).toList();
  }

  static Object defaultMethod() {
    Counted order = (one, other) -> Integer.compare(one, other);
    return Stream.of(3, 1, 4, 2).sorted(order).findFirst();
  }

  static List<Integer> reusedArray() {
    Integer[] scratch = new Integer[1];
    return IntStream.range(0, 2).boxed().map(n -> Stream.of(n).toArray(size -> scratch)).toList()
        .stream()
        .map(row -> row.clone()[0])
        .toList();
  }

  static Object generatorAfterTheList() {
    Integer[] cells = {1, 2, 3};
    return Stream.of(2, 1, 0).map(i -> cells[i]).toList().stream()
        .filter(n -> n > 0)
        .map(n -> Stream.of(n).toArray(size -> cells).length)
        .toList();
  }

  static List<String> printedCharacters() {
    char[] letters = {'-'};
    return IntStream.range(0, 2).peek(i -> letters[0]++).boxed().toList().stream()
        .map(n -> String.valueOf(letters))
        .toList();
  }

  static long innerCollection() {
    List<List<Integer>> outer = new ArrayList<>();
    outer.add(
        new java.util.AbstractList<>() {
          @Override
          public Integer get(int index) {
            outer.add(List.of());
            return 1;
          }

          @Override
          public int size() {
            return 1;
          }
        });
    return outer.stream().flatMap(List::stream).filter(n -> n > 0).count();
  }

  public static void main(String[] args) {
    Trace.run("subclass", HiddenWritesCase::subclass);
    Trace.run("characters", HiddenWritesCase::characters);
    Trace.run("overload", HiddenWritesCase::overload);
    Trace.run("default method", HiddenWritesCase::defaultMethod);
    Trace.run("reused array", HiddenWritesCase::reusedArray);
    Trace.run("generator after the list", HiddenWritesCase::generatorAfterTheList);
    Trace.run("printed characters", HiddenWritesCase::printedCharacters);
    Trace.run("inner collection", HiddenWritesCase::innerCollection);
  }
}
