import static org.mockito.Mockito.*;

import java.lang.reflect.Proxy;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.*;

/** Ordinary uses of mocks and proxies. Writes how each ends to the file that it is given. */
@SuppressWarnings("unchecked")
public class Mocks {
  /** The code under test. */
  static class Service {
    static List<String> longOnes(Collection<String> names) {
      return names.stream().filter(name -> name.length() > 1).collect(Collectors.toList());
    }

    static int sum(List<String> names) {
      return names.stream().mapToInt(String::length).sum();
    }

    static int sum(Set<String> names) {
      return names.stream().mapToInt(String::length).sum();
    }

    static long count(Collection<String> names) {
      return names.stream().map(String::trim).count();
    }

    static String first(Collection<String> names) {
      return names.stream().filter(name -> name.length() > 1).findFirst().orElse("none");
    }

    static List<String> sorted(Collection<String> names) {
      return names.stream().distinct().sorted().toList();
    }

    static List<String> flatten(List<List<String>> groups) {
      return groups.stream().flatMap(List::stream).collect(Collectors.toList());
    }

    static List<String> keys(Map<String, Integer> map) {
      return map.keySet().stream().map(key -> key + "!").toList();
    }

    static List<String> each(List<String> names) {
      List<String> seen = new ArrayList<>();
      names.forEach(name -> seen.add(name));
      return seen;
    }

    static List<String> eachOfStream(List<String> names) {
      List<String> seen = new ArrayList<>();
      names.stream().forEach(seen::add);
      return seen;
    }
  }

  static class Basket extends ArrayList<String> {
    Basket() {
      super(NAMES);
    }
  }

  static final List<String> NAMES = List.of("x", "ab", "cde");
  static final List<String> lines = new ArrayList<>();

  public static void main(String[] args) throws Exception {
    stubs();
    verifications();
    spies();
    innerCollections();
    proxies();
    Files.write(Path.of(args[0]), lines);
  }

  static void stubs() {
    onList("stubbed stream", list -> Service.longOnes(streaming(list)));
    onList("stubbed stream, sum", list -> Service.sum(streaming(list)));
    onList("stubbed stream, count", list -> Service.count(streaming(list)));
    onList("stubbed stream, first", list -> Service.first(streaming(list)));
    onList("stubbed stream, sorted", list -> Service.sorted(streaming(list)));
    onList("stubbed stream, forEach", list -> Service.eachOfStream(streaming(list)));
    onMock("stubbed set", Set.class, set -> Service.sum(streaming((Set<String>) set)));
    onMock("stubbed collection", Collection.class, all -> Service.longOnes(streaming(all)));
    onMock("stubbed subclass", Basket.class, basket -> Service.sum(streaming(basket)));
    onList("unstubbed", Service::longOnes);
    onList("unstubbed forEach", Service::each);
    onMock("unstubbed map", Map.class, Service::keys);
    onList("only the iterator stubbed", list -> {
      when(list.iterator()).thenReturn(NAMES.iterator());
      return Service.longOnes(list);
    });
    onList("one stream used twice", list -> {
      when(list.stream()).thenReturn(NAMES.stream());
      return Service.sum(list) + Service.sum(list);
    });
    onList("a stream for each call", list -> {
      when(list.stream()).thenReturn(Stream.of("a")).thenReturn(Stream.of("bc"));
      return Service.sum(list) * 10 + Service.sum(list);
    });
    onList("stream throws", list -> {
      when(list.stream()).thenThrow(new UnsupportedOperationException());
      return Service.first(list);
    });
    onList("stubbed forEach", list -> {
      doAnswer(call -> {
        call.<Consumer<String>>getArgument(0).accept("answer");
        return null;
      }).when(list).forEach(any());
      return Service.each(list);
    });
  }

  static void verifications() {
    onList("verify", list -> {
      int sum = Service.sum(streaming(list));
      verify(list).stream();
      verify(list, never()).iterator();
      return sum;
    });
    onList("verifyNoMoreInteractions", list -> {
      List<String> sorted = Service.sorted(streaming(list));
      verify(list).stream();
      verifyNoMoreInteractions(list);
      return sorted;
    });
    onList("verify forEach", list -> {
      List<String> seen = Service.each(list);
      verify(list, only()).forEach(any());
      return seen;
    });
  }

  static void spies() {
    note("spy", () -> {
      Basket basket = spy(new Basket());
      int sum = Service.sum(basket);
      verify(basket).stream();
      return sum;
    });
    note("spy with a stubbed stream", () -> {
      Basket basket = spy(new Basket());
      doReturn(Stream.of("other")).when(basket).stream();
      return Service.longOnes(basket);
    });
    note("delegating mock", () -> {
      List<String> list = mock(List.class, org.mockito.AdditionalAnswers.delegatesTo(new Basket()));
      return Service.longOnes(list) + " after " + calls(list);
    });
  }

  static void innerCollections() {
    onList("inner mock", list -> Service.flatten(List.of(NAMES, streaming(list))));
    onList("unstubbed inner mock", list -> Service.flatten(List.of(list, NAMES)));
    onList("inner stream is closed", list -> {
      List<String> closed = new ArrayList<>();
      when(list.stream()).thenReturn(NAMES.stream().onClose(() -> closed.add("closed")));
      return Service.flatten(List.of(list)) + " " + closed;
    });
    onList("mock in a wrapper", list -> Service.sum(Collections.unmodifiableList(streaming(list))));
  }

  static void proxies() {
    onProxy("sum", List.class, list -> Service.sum((List<String>) list));
    onProxy("forEach", List.class, Service::each);
    onProxy("inner", List.class, list -> Service.flatten(List.of((List<String>) list)));
    onProxy("sum", Set.class, set -> Service.sum((Set<String>) set));
    for (Class<? extends Collection> type : List.of(List.class, Set.class, Collection.class)) {
      onProxy("filter", type, Service::longOnes);
      onProxy("count", type, Service::count);
      onProxy("first", type, Service::first);
      onProxy("sorted", type, Service::sorted);
    }
  }

  static <C extends Collection<String>> C streaming(C mock) {
    when(mock.stream()).thenAnswer(call -> NAMES.stream());
    return mock;
  }

  static void onList(String name, Function<List<String>, Object> scenario) {
    onMock(name, List.class, scenario::apply);
  }

  static <T> void onMock(String name, Class<T> type, Function<T, Object> scenario) {
    T mock = mock(type);
    lines.add(name + ": " + outcome(() -> scenario.apply(mock)) + " after " + calls(mock));
  }

  static <T> void onProxy(String name, Class<T> type, Function<T, Object> scenario) {
    Object target = type == Set.class ? new LinkedHashSet<>(NAMES) : new ArrayList<>(NAMES);
    List<String> calls = new ArrayList<>();
    Object proxy = Proxy.newProxyInstance(Mocks.class.getClassLoader(), new Class<?>[] {type},
        (self, method, arguments) -> {
          calls.add(method.getName());
          return method.invoke(target, arguments);
        });
    String outcome = outcome(() -> scenario.apply(type.cast(proxy)));
    lines.add("proxy of " + type.getSimpleName() + ", " + name + ": " + outcome + " after " + calls);
  }

  static void note(String name, Callable<Object> scenario) {
    lines.add(name + ": " + outcome(scenario));
  }

  static String outcome(Callable<Object> scenario) {
    try {
      return String.valueOf(scenario.call());
    } catch (Exception | AssertionError e) {
      return "threw " + e.getClass().getSimpleName();
    }
  }

  static List<String> calls(Object mock) {
    List<String> names = new ArrayList<>();
    for (var call : mockingDetails(mock).getInvocations()) {
      names.add(call.getMethod().getName());
    }
    return names;
  }
}
