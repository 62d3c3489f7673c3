package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.random.Data;
import dev.streamfuse.tests.random.Elsewhere;
import dev.streamfuse.tests.random.UnknownCollections;
import dev.streamfuse.tests.support.Probe;
import java.lang.invoke.SerializedLambda;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The library that random programs call. Its signatures keep to Java 8, and one program runs at a
 * time.
 */
public final class Kit {
  /** The compiler of the programs does not get to see this class. */
  interface Absent {}

  /** A class that can be passed around, but whose supertypes cannot all be loaded. */
  public static final class Client implements Absent {}

  /** A superclass whose constructor takes arguments. */
  public static class Cell {
    public final int value;

    public Cell(long wide, int value) {
      this.value = (int) wide + value;
    }
  }

  public static final boolean OFF = false;
  public static final int ONE = Integer.parseInt("1");

  @SuppressWarnings("MutablePublicArray")
  public static final int[] CELLS = new int[2];

  @SuppressWarnings("NonFinalStaticField")
  public static int state;

  private static final Locale TURKISH = Locale.forLanguageTag("tr");
  private static WeakReference<Object> watched = new WeakReference<>(null);
  private static @Nullable Boolean retained;

  private Kit() {}

  /** A census takes as long as many programs, so it is held only if its result matters. */
  static void reset(boolean holdsCensus) {
    state = 0;
    Arrays.fill(CELLS, 0);
    retained = holdsCensus ? null : false;
  }

  /** Whether the first census of the run found the watched value alive. */
  static boolean retained() {
    return Boolean.TRUE.equals(retained);
  }

  public static List<Integer> watched(int value) {
    List<Integer> list = new ArrayList<>(List.of(value, 1));
    watched = new WeakReference<>(list);
    return list;
  }

  public static int census(int value) {
    if (retained == null) {
      System.gc();
      retained = !watched.refersTo(null);
    }
    return value;
  }

  public static int two() {
    return 2;
  }

  public static Client client() {
    return new Client();
  }

  public static Object hide(Object value) {
    return value;
  }

  public static int see(String tag, int value) {
    return Probe.see(tag, value);
  }

  public static int switchLocale(int value) {
    Locale.setDefault(Locale.getDefault().equals(TURKISH) ? Locale.ROOT : TURKISH);
    return value;
  }

  /** Notes a result, and gives a small number that depends on all of it. */
  public static int show(Object result) {
    return Math.floorMod(Probe.see("result", describe(result)).hashCode(), 101);
  }

  /** Notes the form in which a lambda is serialized. */
  public static <T> T keep(T lambda) {
    try {
      Method replace = lambda.getClass().getDeclaredMethod("writeReplace");
      replace.setAccessible(true);
      SerializedLambda form = (SerializedLambda) replace.invoke(lambda);
      List<Object> parts = new ArrayList<>();
      parts.add(form.getImplMethodName() + form.getImplMethodSignature());
      for (int i = 0; i < form.getCapturedArgCount(); i++) {
        parts.add(form.getCapturedArg(i) instanceof Number number ? number : "object");
      }
      Probe.see("serialized", parts);
      return lambda;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("not a serializable lambda", e);
    }
  }

  public static Collection<Integer> boxes(int kind) {
    return Data.collection(kind, new Integer[] {3, 0, 2, 3});
  }

  public static Collection<String> strings(int kind) {
    return Data.collection(kind, new String[] {"ii", "", "abc"});
  }

  @SuppressWarnings("unchecked")
  public static <T> List<T> list(int kind, T first, T second) {
    return Data.list(kind, (T[]) new Object[] {first, second});
  }

  /** A list that writes when it is asked for its size, as one that loads itself does. */
  public static List<Integer> lazyList(int value) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return value;
      }

      @Override
      public int size() {
        state++;
        return value & 3;
      }
    };
  }

  public static CharSequence characters(String text) {
    return UnknownCollections.characters(text);
  }

  public static <T> Optional<T> maybe(T value) {
    return Optional.of(value).filter(given -> !given.equals(2));
  }

  public static Stream<String> resource() {
    return Elsewhere.made(Stream.empty());
  }

  public static <T> Stream<T> elsewhere(Stream<T> stream) {
    return Elsewhere.made(stream);
  }

  public static IntStream elsewhere(IntStream stream) {
    return Elsewhere.made(stream);
  }

  public static <T> Stream<T> otherLibrary(Stream<T> stream) {
    return Elsewhere.ofOtherLibrary(stream);
  }

  public static int drain(Stream<?> stream) {
    return show(Elsewhere.drain(stream));
  }

  public static int first(Stream<?> stream) {
    return show(Elsewhere.pullOne(stream));
  }

  public static <T> Collector<T, ?, List<T>> opaqueCollector() {
    return Collector.<T, List<T>, List<T>>of(
        ArrayList::new, List::add, Kit::joined, Collections::unmodifiableList);
  }

  public static <T> List<T> joined(List<T> left, List<T> right) {
    left.addAll(right);
    return left;
  }

  private static String describe(Object value) {
    if (value instanceof IntSupplier task) {
      return "task " + task.getAsInt();
    } else if (value instanceof int[] row) {
      return Arrays.toString(row);
    }
    Collection<?> parts;
    if (value instanceof Object[] array) {
      parts = Arrays.asList(array);
    } else if (value instanceof Optional<?> optional) {
      parts = optional.stream().toList();
    } else if (value instanceof Map<?, ?> map) {
      parts = List.of(map.keySet(), map.values());
    } else if (value instanceof Collection<?> collection) {
      parts = collection;
    } else {
      return String.valueOf(value);
    }
    return value.getClass().getName() + parts.stream().map(Kit::describe).toList();
  }
}
