package dev.streamfuse.tests.random;

import dev.streamfuse.tests.support.Probe;
import java.lang.reflect.Proxy;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;

/**
 * Sources of classes that the plugin cannot know. Their streams are sequential and honest about
 * their size, and they note what they are asked.
 */
public final class UnknownCollections {
  private UnknownCollections() {}

  /** A list whose stream runs backwards, and has a close handler. */
  static <T> List<T> withOwnStream(List<T> items) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return items.get(Probe.see("get", index));
      }

      @Override
      public int size() {
        return Probe.see("size", items.size());
      }

      @Override
      public Stream<T> stream() {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        Probe.see("stream", 0);
        return Elsewhere.made(reversed.stream());
      }
    };
  }

  /** A collection that reads through a cursor. Its spliterator may not know the size. */
  static <T> Collection<T> withCursor(List<T> items, boolean sized) {
    return new AbstractCollection<>() {
      @Override
      public Iterator<T> iterator() {
        Probe.see("open", 0);
        Iterator<T> cursor = items.iterator();
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            return cursor.hasNext();
          }

          @Override
          public T next() {
            return Probe.see("next", cursor.next());
          }
        };
      }

      @Override
      public int size() {
        return Probe.see("size", items.size());
      }

      @Override
      public Spliterator<T> spliterator() {
        return sized
            ? Spliterators.spliterator(this, 0)
            : Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
      }
    };
  }

  /** A proxy that answers only stream(), as a mock with that one stub does. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T, C extends Collection<T>> C streamOnly(Class<?> type, Collection<T> items) {
    return (C)
        Proxy.newProxyInstance(
            UnknownCollections.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              if (!Probe.see("asked", method.getName()).equals("stream")) {
                throw new UnsupportedOperationException(method.getName());
              }
              return items.stream();
            });
  }

  public static CharSequence characters(String text) {
    return new CharSequence() {
      @Override
      public int length() {
        return text.length();
      }

      @Override
      public char charAt(int index) {
        return text.charAt(Probe.see("charAt", index));
      }

      @Override
      public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
      }

      @Override
      public String toString() {
        return Probe.see("toString", text);
      }
    };
  }
}
