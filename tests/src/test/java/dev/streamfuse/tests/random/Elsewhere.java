package dev.streamfuse.tests.random;

import dev.streamfuse.tests.support.Probe;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.BaseStream;
import java.util.stream.Stream;

/** The other side of a stream that crosses classes: where it is made, or where it is consumed. */
public final class Elsewhere {
  private Elsewhere() {}

  public static <S extends BaseStream<?, S>> S made(S stream) {
    return stream.onClose(() -> Probe.see("closed", 0));
  }

  /** javac cannot infer the other form's type for an argument of {@code concat}. */
  public static <T> Stream<T> made(Stream<T> stream) {
    return stream.onClose(() -> Probe.see("closed", 0));
  }

  /** A stream of a class outside the JDK, which has its own kind of list. */
  @SuppressWarnings("unchecked")
  public static <T> Stream<T> ofOtherLibrary(Stream<T> stream) {
    return (Stream<T>)
        Proxy.newProxyInstance(
            Elsewhere.class.getClassLoader(),
            new Class<?>[] {Stream.class},
            (self, method, arguments) -> {
              try {
                Object result = method.invoke(stream, arguments);
                if (method.getName().equals("toList")) {
                  return new ArrayList<>((List<?>) result);
                }
                return result instanceof Stream<?> next ? ofOtherLibrary(next) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  public static List<Object> drain(BaseStream<?, ?> stream) {
    try (stream) {
      Probe.see("received", stream.isParallel());
      List<Object> all = new ArrayList<>();
      Spliterator<?> elements = stream.spliterator();
      Probe.see("flags", elements.characteristics());
      elements.forEachRemaining(all::add);
      return all;
    }
  }

  public static List<Object> pullOne(BaseStream<?, ?> stream) {
    try (stream) {
      Iterator<?> elements = stream.iterator();
      List<Object> first = new ArrayList<>();
      if (Probe.see("pulled", elements.hasNext())) {
        first.add(elements.next());
      }
      return first;
    }
  }

  public static long count(Stream<?> stream) {
    return stream.count();
  }
}
