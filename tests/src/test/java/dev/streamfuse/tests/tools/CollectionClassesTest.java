package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedSet;
import dev.streamfuse.tests.support.Source;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every sample collection, under each type it can be declared as, against its real stream. */
class CollectionClassesTest {
  /** Unsorted, and with two that are equal but not the same. */
  private static final List<String> ELEMENTS =
      List.of("pear", "fig", "quince", String.valueOf("fig".toCharArray()), "apple");

  private static final List<Class<?>> COLLECTION_TYPES =
      List.of(
          Collection.class,
          List.class,
          Set.class,
          Queue.class,
          SortedSet.class,
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          HashSet.class,
          LinkedHashSet.class,
          TreeSet.class,
          PriorityQueue.class,
          CopyOnWriteArrayList.class,
          ImmutableCollection.class,
          ImmutableList.class,
          ImmutableSet.class,
          ImmutableSortedSet.class);
  private static final List<Class<?>> MAP_TYPES =
      List.of(
          Map.class,
          HashMap.class,
          LinkedHashMap.class,
          TreeMap.class,
          WeakHashMap.class,
          ConcurrentHashMap.class,
          ImmutableMap.class);

  /** SIZED spares count its callbacks, SORTED keeps sorted lazy, and DISTINCT skips distinct. */
  private static final List<String> PIPELINES =
      List.of(
          "$.map(e -> e).toList()",
          "$.collect(Collectors.toList())",
          "$.filter(e -> e != null).map(String::valueOf).collect(Collectors.joining())",
          "$.peek(log).count()",
          "Arrays.asList($.peek(log).toArray(n -> { log.accept(n); return new Object[n]; }))",
          "$.peek(log).sorted().peek(log).collect(Collectors.toList())",
          "$.peek(log).sorted().findFirst()",
          "$.distinct().collect(Collectors.toList())",
          "$.peek(log).limit(2).collect(Collectors.toList())",
          "$.peek(log).skip(1).findFirst()",
          "$.peek(log).anyMatch(e -> String.valueOf(e).startsWith(\"f\"))",
          "Stream.of(1, 2).flatMap(n -> $).peek(log).collect(Collectors.toList())",
          "Stream.of(1, 2).flatMap(n -> $).peek(log).limit(3).collect(Collectors.toList())");

  private record Site(Class<?> declared, String stream) {
    String className() {
      return "As" + declared.getSimpleName() + stream.replaceAll("\\W", "");
    }

    Source source() {
      StringBuilder members = new StringBuilder();
      String type = declared.getName() + (MAP_TYPES.contains(declared) ? "<K, V>" : "<K>");
      for (int i = 0; i < PIPELINES.size(); i++) {
        members.append(
            "public static <K, V> Object run%d(%s c, Consumer<Object> log) { return %s; }\n"
                .formatted(i, type, PIPELINES.get(i).replace("$", stream)));
      }
      return new Source(
          className() + ".java",
          "import java.util.*; import java.util.function.*; import java.util.stream.*; public class %s {\n%s}"
              .formatted(className(), members));
    }

    Method method(ClassLoader loader, int pipeline) throws ReflectiveOperationException {
      return loader.loadClass(className()).getMethod("run" + pipeline, declared, Consumer.class);
    }
  }

  private static final List<Site> SITES =
      Stream.concat(
              COLLECTION_TYPES.stream().map(type -> new Site(type, "c.stream()")),
              MAP_TYPES.stream()
                  .flatMap(
                      type ->
                          Stream.of("keySet", "values", "entrySet")
                              .map(view -> new Site(type, "c." + view + "().stream()"))))
          .toList();
  private static final List<Source> SOURCES = SITES.stream().map(Site::source).toList();
  private static final ClassLoader PLAIN = Builds.plain(SOURCES).loader();

  @ParameterizedTest
  @CsvSource({"safe, 99", "safer, 60"})
  void eachStreamsAsWithoutThePlugin(String strategy, int leastPercentFused)
      throws ReflectiveOperationException {
    ClassLoader fused = Builds.fused(SOURCES, strategy, leastPercentFused).loader();
    Map<String, String> firstDifferences = new TreeMap<>();
    for (int size : new int[] {0, 1, 2, 5}) {
      Map<String, Object> samples = SampleCollections.of(ELEMENTS.subList(0, size));
      for (Site site : SITES) {
        List<String> names =
            samples.keySet().stream()
                .filter(name -> site.declared().isInstance(samples.get(name)))
                .toList();
        assertWithMessage("samples for %s", site).that(names).isNotEmpty();
        for (int i = 0; i < PIPELINES.size(); i++) {
          Method original = site.method(PLAIN, i);
          Method loop = site.method(fused, i);
          for (String name : names) {
            String expected = observe(original, samples.get(name));
            String actual = observe(loop, samples.get(name));
            if (!actual.equals(expected)) {
              firstDifferences.putIfAbsent(
                  name,
                  "%s of size %d as %s: %s gave %s, not %s"
                      .formatted(
                          name,
                          size,
                          site.declared().getSimpleName(),
                          PIPELINES.get(i).replace("$", site.stream()),
                          actual,
                          expected));
            }
          }
        }
      }
    }

    assertWithMessage(String.join("\n", firstDifferences.values()))
        .that(firstDifferences.size())
        .isEqualTo(0);
  }

  private static String observe(Method pipeline, Object sample) throws IllegalAccessException {
    List<String> events = new ArrayList<>();
    Consumer<Object> log = event -> events.add(String.valueOf(event));
    try {
      Object result = pipeline.invoke(null, sample, log);
      return result.getClass().getSimpleName() + " " + result + " after " + events;
    } catch (InvocationTargetException e) {
      return e.getCause().getClass().getSimpleName() + " after " + events;
    }
  }
}
