// holds: safer safe
// Rewrites that meet one another, and code that is hard to copy into another method.

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class PluginAwkwardPlacesCase {
  @Target(ElementType.TYPE_USE)
  @Retention(RetentionPolicy.RUNTIME)
  @interface Marked {}

  static final class Countless extends AbstractCollection<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("a", "b").iterator();
    }

    @Override
    public int size() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Spliterator<String> spliterator() {
      return Spliterators.spliteratorUnknownSize(iterator(), 0);
    }

    List<String> doubled() {
      return stream().map(s -> s + s).collect(Collectors.toList());
    }
  }

  class Early {
    final int value;

    Early(int value) {
      this.value = value;
    }

    Early() {
      this(IntStream.range(0, 3).map(i -> i + outer()).sum());
    }
  }

  static final Object SHAPE = "shape";
  static final int BOUND_IN_A_FIELD =
      SHAPE instanceof String text ? IntStream.range(0, 2).map(i -> text.length()).sum() : 0;

  int outer() {
    return 10;
  }

  static List<Integer> returnFromAMergedLoop() {
    return Stream.of(1, 5)
        .flatMap(
            n -> {
              for (int m : IntStream.range(0, 3).boxed().toList()) {
                if (m == n) {
                  return Stream.of(m, -m);
                }
              }
              return Stream.of(0);
            })
        .toList();
  }

  static int labelsAroundAMergedLoop() {
    int sum = 0;
    outer:
    for (int round = 0; round < 3; round++) {
      inner:
      for (int m : IntStream.range(0, 4).map(i -> i + 1).boxed().toList()) {
        for (int k = 0; k < 3; k++) {
          if (k == m) continue inner;
          if (round == 1) continue outer;
          if (round == 2 && m == 3) break inner;
          Supplier<Integer> later = () -> m * 10;
          sum += later.get();
        }
      }
    }
    return sum;
  }

  static List<String> concatOfVariables(List<String> source) {
    Stream<String> first = source.stream().map(s -> Trace.see("first", s));
    Stream<String> second = Stream.of(Trace.see("value", "z"));
    source.add("late");
    return Stream.concat(first, second).toList();
  }

  static List<Integer> variableInALambda() {
    return IntStream.range(0, 2)
        .boxed()
        .map(
            n -> {
              IntStream held = IntStream.rangeClosed(0, n).map(i -> i + n);
              return held.sum();
            })
        .toList();
  }

  static int constants() {
    final int step = 3;
    final String prefix = "p";
    return Stream.of(1, 3)
        .map(
            n -> {
              final int local = 1;
              return switch (n) {
                case step -> prefix.concat("step");
                case local -> prefix + local;
                default -> "";
              };
            })
        .map(prefix::concat)
        .mapToInt(String::length)
        .sum();
  }

  static List<Integer> bindings(Object... items) {
    return Arrays.stream(items)
        .filter(o -> !(o instanceof Long l) || l > 0)
        .map(
            o -> {
              if (!(o instanceof String s)) {
                return List.of(0);
              }
              return s.chars().boxed().toList();
            })
        .flatMap(o -> o instanceof ArrayList<Integer> list ? list.stream() : o.stream().limit(1))
        .toList();
  }

  static Object forEachThatChanges(java.util.Collection<Integer> source) {
    source.forEach(n -> source.remove(Trace.see("each", n) == 3 ? 1 : 9));
    return source;
  }

  public static void main(String[] args) {
    Trace.run("return from a merged loop", PluginAwkwardPlacesCase::returnFromAMergedLoop);
    Trace.run("labels", PluginAwkwardPlacesCase::labelsAroundAMergedLoop);
    Trace.run("concat", () -> concatOfVariables(new ArrayList<>(List.of("a"))));
    Trace.run(
        "concat, bound early", () -> concatOfVariables(new CopyOnWriteArrayList<>(List.of("a"))));
    Trace.run("variable in a lambda", PluginAwkwardPlacesCase::variableInALambda);
    Trace.run("constants", PluginAwkwardPlacesCase::constants);
    Trace.run("bindings", () -> bindings("ab", 1L, -1L) + " " + BOUND_IN_A_FIELD);
    Trace.run(
        "outer instance before this()", () -> new PluginAwkwardPlacesCase().new Early().value);
    Trace.run("size is never asked", () -> new Countless().doubled());
    Trace.run(
        "type annotations",
        () -> Stream.of("a").map((@Marked String s) -> (@Marked Object) s).toList());
    Trace.run(
        "anonymous comparator",
        () ->
            List.of("bb", "a").stream()
                .sorted(
                    new Comparator<String>() {
                      @Override
                      public int compare(String a, String b) {
                        return a.length() - b.length();
                      }
                    })
                .collect(Collectors.toList()));
    Trace.run(
        "a bad generator fails after the sort",
        () ->
            Stream.of(2, 1)
                .sorted((a, b) -> Trace.see("compare", a - b))
                .toArray(n -> new Object[n + 1]));
    Trace.run(
        "a generic result is unboxed through Number",
        () -> Stream.<Supplier<Character>>of(() -> 'a').mapToInt(Supplier::get).sum());
    Trace.run(
        "a linked set may change at the match",
        () -> {
          Set<Integer> set = new LinkedHashSet<>(List.of(1, 2));
          return set.stream().filter(set::remove).findFirst();
        });
    Trace.run("forEach on a list", () -> forEachThatChanges(new ArrayList<>(List.of(1, 2, 3))));
    Trace.run("forEach on a set", () -> forEachThatChanges(new HashSet<>(List.of(1, 2, 3))));
    Trace.run(
        "forEach holds a wrapper's lock",
        () -> {
          List<Integer> locked = Collections.synchronizedList(new ArrayList<>(List.of(1)));
          locked.forEach(n -> Trace.see("held", Thread.holdsLock(locked)));
          return null;
        });
    Trace.run(
        "setAll",
        () -> {
          long[] numbers = new long[3];
          Object[] texts = new String[2];
          Arrays.setAll(numbers, i -> i == 0 ? 1 : numbers[i - 1] * 3);
          Trace.see("numbers", Arrays.toString(numbers));
          Arrays.setAll(texts, i -> i == 0 ? "a" : i);
          return texts;
        });
    Trace.run(
        "an Optional inside an Optional",
        () ->
            Optional.of(Optional.of("a"))
                .filter(o -> o.isPresent())
                .get()
                .map(s -> s + "!")
                .orElse(""));
    Trace.run(
        "a lambda that never returns",
        () ->
            Stream.of(1)
                .<String>map(
                    n -> {
                      throw new IllegalStateException("no");
                    })
                .limit(1)
                .toList());
  }
}
