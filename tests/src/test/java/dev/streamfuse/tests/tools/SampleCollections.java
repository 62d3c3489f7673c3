package dev.streamfuse.tests.tools;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Lists;
import java.time.Month;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** Collections and maps of many classes, by name, each made from the same elements. */
@SuppressWarnings({"JdkObsolete", "serial"})
final class SampleCollections {
  private final List<String> elements;
  private final Map<String, Object> samples = new LinkedHashMap<>();

  private SampleCollections(List<String> elements) {
    this.elements = elements;
  }

  static Map<String, Object> of(List<String> elements) {
    SampleCollections all = new SampleCollections(elements);
    all.addLists();
    all.addSets();
    all.addQueues();
    all.addMaps();
    all.addGuava();
    all.addSubclasses();
    return all.samples;
  }

  private void addLists() {
    add("ArrayList", new ArrayList<>(elements));
    add("LinkedList", new LinkedList<>(elements));
    add("Vector", new Vector<>(elements));
    add("CopyOnWriteArrayList", new CopyOnWriteArrayList<>(elements));
    add("List.of", List.of(elements.toArray()));
    add("Stream.toList", elements.stream().toList());
    add("Arrays.asList", Arrays.asList(elements.toArray()));
    add("nCopies", Collections.nCopies(elements.size(), "copy"));
    add(
        "emptyList or singletonList",
        elements.isEmpty() ? Collections.emptyList() : Collections.singletonList(elements.get(0)));
    List<String> withNull = new ArrayList<>(elements);
    withNull.add(elements.size() / 2, null);
    add("ArrayList with null", withNull);
    add("Stream.toList with null", withNull.stream().toList());
    add("ArrayList.subList", withNull.subList(1, withNull.size()));
    add("List.of.subList", List.copyOf(elements).subList(elements.size() / 2, elements.size()));
  }

  private void addSets() {
    add("HashSet", new HashSet<>(elements));
    add("LinkedHashSet", new LinkedHashSet<>(elements));
    add("Set.of", Set.copyOf(elements));
    add(
        "emptySet or singleton",
        elements.isEmpty() ? Collections.emptySet() : Collections.singleton(elements.get(0)));
    add("CopyOnWriteArraySet", new CopyOnWriteArraySet<>(elements));
    add("ConcurrentSkipListSet", new ConcurrentSkipListSet<>(elements));
    add("weak set", filled(Collections.newSetFromMap(new WeakHashMap<>())));
    add("TreeSet", new TreeSet<>(elements));
    add("TreeSet with a comparator", filled(new TreeSet<>(Comparator.reverseOrder())));
    add("TreeSet.descendingSet", new TreeSet<>(elements).descendingSet());
    add("TreeSet.headSet", new TreeSet<>(elements).headSet("q"));
    // Only the DISTINCT flag lets equal elements through distinct().
    add("TreeSet of equal elements", filled(new TreeSet<>((a, b) -> a == b ? 0 : 1)));
    add("identity set", filled(Collections.newSetFromMap(new IdentityHashMap<>())));
    EnumSet<Month> months = EnumSet.noneOf(Month.class);
    elements.forEach(element -> months.add(Month.of(element.length())));
    add("EnumSet", months);
  }

  private void addQueues() {
    ArrayDeque<String> wrapped = new ArrayDeque<>();
    elements.forEach(wrapped::addFirst);
    wrapped.addAll(elements);
    add("ArrayDeque", new ArrayDeque<>(elements));
    add("ArrayDeque that wraps around", wrapped);
    add("PriorityQueue", new PriorityQueue<>(elements));
    add("ConcurrentLinkedQueue", new ConcurrentLinkedQueue<>(elements));
    add("LinkedBlockingQueue", new LinkedBlockingQueue<>(elements));
  }

  private void addMaps() {
    add("HashMap", filled(new HashMap<>()));
    add("LinkedHashMap", filled(new LinkedHashMap<>()));
    add("LinkedHashMap in access order", filled(new LinkedHashMap<>(4, 1, true)));
    add("TreeMap", filled(new TreeMap<>()));
    add("TreeMap with a comparator", filled(new TreeMap<>(Comparator.reverseOrder())));
    add("TreeMap.headMap", new TreeMap<>(map()).headMap("q"));
    add("TreeMap.descendingMap", new TreeMap<>(map()).descendingMap());
    add("Map.of", Map.copyOf(map()));
    add(
        "emptyMap or singletonMap",
        elements.isEmpty() ? Collections.emptyMap() : Collections.singletonMap(elements.get(0), 1));
    add("unmodifiableMap", Collections.unmodifiableMap(map()));
    add("synchronizedMap", Collections.synchronizedMap(map()));
    add("Hashtable", filled(new Hashtable<>()));
    add("WeakHashMap", filled(new WeakHashMap<>()));
    add("IdentityHashMap", filled(new IdentityHashMap<>()));
    add("ConcurrentHashMap", filled(new ConcurrentHashMap<>()));
    add("ConcurrentSkipListMap", filled(new ConcurrentSkipListMap<>()));
    Map<Month, String> byMonth = new EnumMap<>(Month.class);
    elements.forEach(element -> byMonth.put(Month.of(element.length()), element));
    add("EnumMap", byMonth);
  }

  private void addGuava() {
    add("ImmutableList", ImmutableList.copyOf(elements));
    add("ImmutableList.reverse", ImmutableList.copyOf(elements).reverse());
    add(
        "ImmutableList.subList",
        ImmutableList.copyOf(elements).subList(elements.size() / 2, elements.size()));
    add("ImmutableSet", ImmutableSet.copyOf(elements));
    add("ImmutableSet.asList", ImmutableSet.copyOf(elements).asList());
    add("ImmutableSortedSet", ImmutableSortedSet.copyOf(elements));
    add("ImmutableSortedSet.asList", ImmutableSortedSet.copyOf(elements).asList());
    add("ImmutableMultiset", ImmutableMultiset.copyOf(elements));
    add("ImmutableMap", ImmutableMap.copyOf(map()));
    add("ImmutableBiMap", ImmutableBiMap.copyOf(map()));
    add("ImmutableSortedMap", ImmutableSortedMap.copyOf(map()));
    add("Lists.transform", Lists.transform(elements, element -> element + "!"));
    add("Collections2.filter", Collections2.filter(elements, element -> element.length() > 3));
  }

  private void addSubclasses() {
    add(
        "ArrayList with its own stream",
        new ArrayList<>(elements) {
          @Override
          public Stream<String> stream() {
            return super.stream().filter(element -> element.length() > 3);
          }
        });
    add(
        "ArrayList with its own iterator",
        new ArrayList<>(elements) {
          @Override
          public Iterator<String> iterator() {
            return Collections.emptyIterator();
          }
        });
    add(
        "LinkedList with its own spliterator",
        new LinkedList<>(elements) {
          @Override
          public Spliterator<String> spliterator() {
            return new TreeSet<>(elements).spliterator();
          }
        });
    add(
        "HashSet with its own stream",
        new HashSet<>(elements) {
          @Override
          public Stream<String> stream() {
            return elements.stream();
          }
        });
    add(
        "HashMap with its own keys",
        new HashMap<>(map()) {
          @Override
          public Set<String> keySet() {
            return filled(new WeakHashMap<>()).keySet();
          }
        });
  }

  private void add(String name, Map<?, ?> map) {
    samples.put(name, map);
    add(name + ".keySet", map.keySet());
    add(name + ".values", map.values());
    add(name + ".entrySet", map.entrySet());
  }

  /** A wrapper has one class whatever it hides, so each collection is also added inside them. */
  private void add(String name, Collection<?> collection) {
    samples.put(name, collection);
    samples.put(
        name + " in unmodifiableCollection", Collections.unmodifiableCollection(collection));
    if (collection instanceof List<?> list) {
      samples.put(name + " in unmodifiableList", Collections.unmodifiableList(list));
      samples.put(name + " in synchronizedList", Collections.synchronizedList(list));
    } else if (collection instanceof Set<?> set) {
      samples.put(name + " in unmodifiableSet", Collections.unmodifiableSet(set));
      samples.put(name + " in synchronizedSet", Collections.synchronizedSet(set));
    }
  }

  private Map<String, Integer> map() {
    return filled(new LinkedHashMap<>());
  }

  private Map<String, Integer> filled(Map<String, Integer> map) {
    elements.forEach(element -> map.put(element, element.length()));
    return map;
  }

  private Set<String> filled(Set<String> set) {
    set.addAll(elements);
    return set;
  }
}
