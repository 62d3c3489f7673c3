package dev.streamfuse.tests.random;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.streamfuse.tests.support.Probe;
import java.util.AbstractCollection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs of random pipelines: empty, null and boundary data in many kinds of collection. */
public final class Data {
  static final int DATA_SETS = 8;
  public static final int LIST_KINDS = 11 + OwnStreams.KINDS;
  public static final int SOUND_KINDS = LIST_KINDS + 21;
  static final int ALL_KINDS = SOUND_KINDS + 4;

  private static final Integer[][] NUMBERS = {
    {3, 1, 2},
    {},
    {4},
    {2, 2, 5, 0, 1, 5, 3, 4},
    {1, null, 3},
    {null},
    {Integer.MAX_VALUE, Integer.MIN_VALUE, -1, 1000, 1000},
    IntStream.range(0, 45).mapToObj(i -> i * 16 % 37).toArray(Integer[]::new)
  };

  private static final double[] AWKWARD = {
    0.1, -0.0, Double.NaN, 1e16, Double.POSITIVE_INFINITY, 0.0
  };

  /** The collection made last, for a callback to change. */
  private static final ThreadLocal<Collection<?>> LATEST = new ThreadLocal<>();

  private Data() {}

  public static int two() {
    LATEST.remove();
    return 2;
  }

  public static String text(int number) {
    return "abcde".substring(0, Math.floorMod(number, 6));
  }

  public static Integer[] boxArray(int set) {
    return NUMBERS[set].clone();
  }

  public static int[] intArray(int set) {
    return Arrays.stream(NUMBERS[set]).filter(Objects::nonNull).mapToInt(n -> n).toArray();
  }

  public static long[] longArray(int set) {
    return Arrays.stream(intArray(set))
        .mapToLong(n -> n == Integer.MAX_VALUE ? Long.MAX_VALUE : n)
        .toArray();
  }

  public static double[] doubleArray(int set) {
    return Arrays.stream(intArray(set))
        .mapToDouble(n -> set == 3 ? AWKWARD[n] : n / 10.0)
        .toArray();
  }

  public static String[] stringArray(int set) {
    return convert(set, Data::text).toArray(String[]::new);
  }

  @SuppressWarnings("unchecked")
  public static Map.Entry<Integer, String>[] entryArray(int set) {
    return (Map.Entry<Integer, String>[])
        convert(set, n -> Map.entry(n, "entry")).toArray(Map.Entry<?, ?>[]::new);
  }

  public static <T> Stream<T> convert(int set, IntFunction<T> make) {
    return Arrays.stream(NUMBERS[set]).map(n -> n == null ? null : make.apply(n));
  }

  @SuppressWarnings("JdkObsolete")
  public static <T> List<T> list(int kind, T[] items) {
    List<T> given = Arrays.asList(items);
    return remember(
        switch (kind) {
          case 0 -> new ArrayList<>(given);
          case 1 -> given;
          case 2 -> List.copyOf(withoutNulls(items));
          case 3 -> new LinkedList<>(given);
          case 4 -> new CopyOnWriteArrayList<>(given);
          case 5 ->
              given.isEmpty() ? Collections.<T>emptyList() : Collections.singletonList(items[0]);
          case 6 -> new ArrayList<>(given).subList(Math.min(1, items.length), items.length);
          case 7 -> ImmutableList.copyOf(withoutNulls(items));
          case 8 -> UnknownCollections.withOwnStream(given);
          case 9 -> UnknownCollections.<T, List<T>>streamOnly(List.class, given);
          case 10 -> Collections.unmodifiableList(new ArrayList<>(given));
          default -> OwnStreams.of(kind - 11, given);
        });
  }

  public static <T> Collection<T> collection(int kind, T[] items) {
    List<T> given = Arrays.asList(items);
    boolean comparable = withoutNulls(items).stream().allMatch(Comparable.class::isInstance);
    return remember(
        switch (kind - LIST_KINDS) {
          case 0 -> new HashSet<>(given);
          case 1 -> new LinkedHashSet<>(given);
          case 2 ->
              comparable ? new TreeSet<>(withoutNulls(items)) : Set.copyOf(withoutNulls(items));
          case 3 -> new ArrayDeque<>(withoutNulls(items));
          case 4 -> new ConcurrentLinkedQueue<>(withoutNulls(items));
          case 5 -> indexed(items).values();
          case 6 -> Collections.synchronizedCollection(new ArrayList<>(given));
          case 7 -> weak(items).keySet();
          case 8 -> Collections.unmodifiableCollection(weak(items).values());
          case 9 -> comparable ? range(withoutNulls(items)) : given;
          case 10 -> ImmutableSet.copyOf(withoutNulls(items));
          case 11 -> UnknownCollections.withCursor(given, true);
          case 12 -> UnknownCollections.withCursor(given, false);
          case 13 ->
              UnknownCollections.<T, Set<T>>streamOnly(Set.class, new LinkedHashSet<>(given));
          case 14 -> UnknownCollections.<T, Collection<T>>streamOnly(Collection.class, given);
          case 15 -> new ArrayBlockingQueue<>(64, false, withoutNulls(items));
          case 16 -> new LinkedBlockingQueue<>(withoutNulls(items));
          case 17 -> new ConcurrentLinkedDeque<>(withoutNulls(items));
          case 18 -> new TreeMap<>(indexed(items)).values();
          case 19 -> Collections.unmodifiableSet(new LinkedHashSet<>(given));
          case 20 -> given.isEmpty() ? Collections.<T>emptySet() : Collections.singleton(items[0]);
          case 21, 22, 23, 24 -> new BrokenList<>(given, kind - SOUND_KINDS);
          default -> list(kind, items);
        });
  }

  /** The collection under a declared type that many of the known classes share. */
  public static <T> AbstractCollection<T> asAbstract(Collection<T> items) {
    return items instanceof AbstractCollection<T> same ? same : new ArrayList<>();
  }

  public static <T> Set<T> asSet(Collection<T> items) {
    return items instanceof Set<T> same
        ? same
        : remember(new LinkedHashSet<>(items.stream().toList()));
  }

  public static <T> Stream<T> foreign(Collection<T> items) {
    return items.stream();
  }

  public static <T> Optional<T> optional(T value) {
    return Optional.ofNullable(value);
  }

  public static String pair(Object left, Object right) {
    return left + " and " + right;
  }

  public static <T> Collector<T, List<T>, String> loggingCollector() {
    return Collector.of(
        () -> Probe.see("supply", new ArrayList<>()),
        (all, each) -> all.add(Probe.see("add", each)),
        (left, right) -> left,
        all -> Probe.see("finish", all).toString());
  }

  /** Changes the latest source once, when the value is the trigger. */
  public static int disturb(int trigger, int value) {
    Collection<?> source = LATEST.get();
    if (value == trigger
        && source != null
        && !(source instanceof OwnStreams.Rows<?>)
        && !source.isEmpty()) {
      LATEST.remove();
      if (trigger % 2 == 0) {
        source.remove(source.iterator().next());
      } else {
        addAgain(source);
      }
    }
    return value;
  }

  private static <T> void addAgain(Collection<T> source) {
    source.add(source instanceof Set<?> ? null : source.iterator().next());
  }

  private static <C extends Collection<?>> C remember(C collection) {
    LATEST.set(collection);
    return collection;
  }

  private static <T> List<T> withoutNulls(T[] items) {
    return Arrays.stream(items).filter(Objects::nonNull).toList();
  }

  /** Each value is its own key, so that no entry is collected. */
  private static <T> Map<T, T> weak(T[] items) {
    Map<T, T> map = new WeakHashMap<>();
    withoutNulls(items).forEach(item -> map.putIfAbsent(item, item));
    return map;
  }

  private static <T> Set<T> range(List<T> items) {
    TreeSet<T> all = new TreeSet<>(items);
    return all.isEmpty() ? all : all.tailSet(all.first(), false);
  }

  private static <T> Map<Integer, T> indexed(T[] items) {
    Map<Integer, T> map = new HashMap<>();
    for (T item : items) {
      map.put(map.size() * 7, item);
    }
    return map;
  }

  /** A list whose stream is not what its iterator yields, or lies about itself. */
  @SuppressWarnings("serial")
  private static final class BrokenList<T> extends ArrayList<T> {
    private final int flaw;

    BrokenList(List<T> items, int flaw) {
      super(items);
      this.flaw = flaw;
    }

    @Override
    public Stream<T> stream() {
      return flaw == 0 ? super.stream().skip(Probe.see("stream", 1)) : super.stream();
    }

    @Override
    public Spliterator<T> spliterator() {
      int claims =
          flaw == 2
              ? Spliterator.DISTINCT
              : flaw == 3 ? Spliterator.SORTED | Spliterator.ORDERED : 0;
      return Spliterators.spliterator(iterator(), flaw == 1 ? size() + 1 : size(), claims);
    }
  }
}
