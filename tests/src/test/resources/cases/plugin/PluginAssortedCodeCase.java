// holds: safer safe
// Pipelines over unusual static types, and in unusual places.

import java.io.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

public class PluginAssortedCodeCase {
  enum Color {
    RED(Stream.of("a").count()),
    GREEN(2) {
      @Override
      long n() {
        return Stream.of(1, 2).filter(x -> x > ordinal()).count();
      }
    };
    final long v;

    Color(long v) {
      this.v = v;
    }

    long n() {
      return v;
    }
  }

  static class G<T extends Comparable<T> & Serializable> {
    List<T> xs;

    G(List<T> xs) {
      this.xs = xs;
    }

    <R> List<R> m(Function<? super T, ? extends R> f) {
      return xs.stream().sorted().<R>map(f).collect(Collectors.toList());
    }

    Optional<T> max() {
      return xs.stream().max(Comparable::compareTo);
    }

    T first() {
      return xs.stream().findFirst().orElseThrow();
    }
  }

  static <X extends Throwable> String thr(Optional<String> o, Supplier<X> s) throws X {
    return o.map(String::trim).orElseThrow(s);
  }

  static <A extends List<String> & RandomAccess> int inter(A a) {
    return a.stream().mapToInt(String::length).sum();
  }

  static <A extends RandomAccess & Collection<String>> int inter2(A a) {
    a.forEach(s -> Trace.see("e", s));
    return a.stream().mapToInt(String::length).sum();
  }

  static <O extends Optional<String>> int tv(O o) {
    return o.map(String::length).orElse(0);
  }

  static <S extends IntStream> int ts(S s) {
    return s.map(x -> x + 1).filter(x -> x > 1).sum();
  }

  static <M extends Map<String, Integer>> Object tm(M m) {
    return m.entrySet().stream().map(e -> e.getKey() + e.getValue()).toList();
  }

  static int side;

  static int[] arr() {
    Trace.see("arr", 0);
    return new int[] {1, 2};
  }

  static synchronized int sync() {
    return IntStream.of(1).map(x -> Thread.holdsLock(PluginAssortedCodeCase.class) ? 1 : 0).sum();
  }

  interface D {
    static int s() {
      return Stream.of(1)
          .map(
              x -> {
                assert x > 0;
                return x;
              })
          .reduce(0, Integer::sum);
    }
  }

  static Object fin() {
    try {
      return 1;
    } finally {
      IntStream s = IntStream.range(0, 2);
      for (int n : Stream.of(1).toList()) side += n;
      side += s.sum();
    }
  }

  static int sw(int k) {
    return 1
        + switch (k) {
          case 1 -> {
            int t = 0;
            for (int n : Stream.of("1", "2").map(Integer::parseInt).toList()) {
              t += 10 / n;
            }
            yield t;
          }
          default -> 0;
        };
  }

  static int da(boolean b) {
    int x;
    if (b && (x = 2) > 0) {
      return IntStream.range(0, x).map(i -> i + 1).limit(x).sum();
    }
    return -1;
  }

  static int unassigned() {
    int x;
    return Optional.of(1).map(n -> Trace.see("m", n)).map(n -> n + 1).orElse(x = 4) + x;
  }

  static class Sub extends ArrayList<String> {
    Sub() {
      add("q");
    }

    Object a() {
      return super.stream().map(s -> s + 1).toList();
    }

    Object b() {
      super.forEach(s -> Trace.see("s", s));
      forEach(s -> Trace.see("t", s));
      return new Object() {
        Object c() {
          return stream().map(s -> s + 2).toList();
        }
      }.c();
    }
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  public static void main(String[] a) {
    Trace.run("enum", () -> Color.GREEN.n() + Color.RED.n());
    Trace.run(
        "g",
        () -> {
          G<String> g = new G<>(List.of("b", "a"));
          return g.m(String::length) + "" + g.max() + g.first().length();
        });
    Trace.run("thr", () -> thr(Optional.empty(), IOException::new));
    Trace.run(
        "inter",
        () ->
            inter(new ArrayList<>(List.of("ab")))
                + inter2(new ArrayList<>(List.of("ab")))
                + tv(Optional.of("x"))
                + ts(IntStream.of(1, 2))
                + ""
                + tm(Map.of("a", 1)));
    Trace.run("sync", () -> sync() + D.s() + "" + fin() + side + sw(1) + da(true) + unassigned());
    Trace.run("sub", () -> new Sub().a() + "" + new Sub().b());
    Trace.run(
        "rawopt",
        () -> {
          Optional o = Optional.of("x");
          return o.map(x -> x + "!").filter(x -> x != null).orElse(1);
        });
    Trace.run(
        "rawmap",
        () -> {
          Map m = Map.of(1, 2);
          return m.entrySet().stream().map(Object::toString).sorted().collect(Collectors.joining());
        });
    Trace.run(
        "float",
        () ->
            Stream.of(1.5f, 2f)
                .map(f -> f * 2)
                .sorted(Comparator.comparing(f -> -f))
                .map(f -> (short) f.intValue())
                .map(s -> s > 3)
                .toList());
    Trace.run(
        "bools",
        () ->
            Stream.of(true, false)
                .sorted(Comparator.comparing(b -> !b))
                .filter(b -> b)
                .map(b -> b ? 1 : 2L)
                .toList());
    Trace.run(
        "chars",
        () ->
            Stream.of('b', 'a')
                .min(Comparator.naturalOrder())
                .map(c -> (char) (c + 1))
                .orElse('z'));
    Trace.run(
        "mixed",
        () -> Stream.<Number>of(1, 2L, 3.0).map(Number::intValue).reduce(0, (x, y) -> x + y));
    Trace.run(
        "widen",
        () -> {
          long v = Optional.of("a").map(String::length).orElse(0);
          double d = Stream.of(1).reduce(0, Integer::sum);
          Object o = Stream.of(1).reduce(0, Integer::sum);
          return v + " " + d + o;
        });
    Trace.run(
        "stmt",
        () -> {
          Stream.of(1).map(x -> Trace.see("x", x)).toList();
          Optional.of(1).map(x -> Trace.see("y", x));
          IntStream.of(1).count();
          Stream.of(1).reduce(0, Integer::sum);
          return 0;
        });
    Trace.run(
        "runnable",
        () -> {
          Runnable r = () -> Stream.of(1).forEach(x -> Trace.see("r", x));
          r.run();
          Consumer<List<Integer>> c = l -> l.stream().anyMatch(x -> Trace.see("c", x) > 0);
          c.accept(List.of(1));
          return 0;
        });
    Trace.run(
        "inc",
        () -> {
          int[] n = {0};
          Stream.of(1, 2).forEach(x -> n[0]++);
          Stream.of(1).peek(x -> new StringBuilder()).forEach(x -> n[0] += x);
          return n;
        });
    Trace.run("cast", () -> (CharSequence) Stream.of("a").map(x -> (Object) x).findFirst().get());
    Trace.run(
        "qual",
        () -> ((Optional<String>) Trace.see("q", null)).ofNullable("a").map(String::length).get());
    Trace.run("cmp", () -> Stream.of("b", "A").sorted(String.CASE_INSENSITIVE_ORDER).findFirst());
    Trace.run(
        "entries",
        () ->
            new TreeMap<>(Map.of("a", 2, "b", 1))
                .entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                    .limit(1)
                    .map(Map.Entry::getKey)
                    .toList());
    Trace.run(
        "enummap",
        () ->
            new EnumMap<>(Map.of(Color.RED, 1, Color.GREEN, 2))
                .entrySet().stream().filter(e -> true).collect(Collectors.toList()).toString());
    Trace.run(
        "nullmap",
        () ->
            ((Map<String, String>) null).entrySet().stream().limit(Trace.seeInt("l", 1)).toList());
    Trace.run(
        "2d",
        () ->
            Arrays.stream(new int[][] {{1}, {2, 3}}).flatMapToInt(Arrays::stream).sum()
                + Stream.of(new String[] {"a"}, new String[] {"b"}).flatMap(Stream::of).count()
                + Stream.of("ab").flatMapToInt(String::chars).sum());
    Trace.run(
        "void ref",
        () -> {
          List<Object> l = new ArrayList<>();
          Stream.of(1).forEach(l::add);
          Stream.of("a").forEach(StringBuilder::new);
          Optional.of(1).ifPresent(l::add);
          IntStream.of(1).forEach(int[]::new);
          return l;
        });
    Trace.run(
        "getClass",
        () -> Stream.of(1, "a").map(Object::getClass).map(Class::getSimpleName).toList());
    Trace.run(
        "mh",
        () ->
            Stream.of(Color.values())
                .map(Enum::name)
                .map(Color::valueOf)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Color.class))));
    Trace.run(
        "cond", () -> (a.length > 0 ? List.of(1) : Set.of(2)).stream().map(x -> x + 1).toList());
    Trace.run(
        "while",
        () -> {
          int n = 0;
          do {
            n++;
          } while (IntStream.range(0, 3).limit(n).sum() < 3);
          for (long i = Stream.of(1).count(); i < IntStream.of(3).sum(); i += Stream.of(1).count())
            n++;
          return n;
        });
    Trace.run(
        "localrec",
        () -> {
          record P(int x, String y) {
            P {
              Trace.see("p", x);
            }
          }
          record Q(long x, Integer y) {}
          return Stream.of(1)
              .map(i -> new P(i, ""))
              .map(p -> new Q(p.x(), p.x()))
              .mapToLong(q -> q.x() + q.y() + q.x)
              .sum();
        });
    Trace.run(
        "catch",
        () -> {
          try {
            throw new IOException("e");
          } catch (IOException | RuntimeException e) {
            return Stream.of(1).map(i -> e.getMessage() + i).map(e::equals).toList();
          }
        });
    Trace.run(
        "sortedset",
        () ->
            new TreeSet<>(List.of(2, 1))
                .stream()
                    .sorted()
                    .map(x -> Trace.see("x", x))
                    .limit(1)
                    .collect(Collectors.toCollection(() -> Trace.see("s", new ArrayList<>()))));
  }
}
