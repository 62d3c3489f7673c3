package dev.streamfuse.tests.random;

import dev.streamfuse.tests.support.Probe;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Lists whose {@code stream()} has stages, flags or a spliterator of its own, all of which show.
 */
public final class OwnStreams {
  static final int KINDS = 9;

  private OwnStreams() {}

  /** A class of the user's, as a declared type. */
  public static final class Rows<T> extends AbstractList<T> {
    private final Supplier<Stream<T>> stream;

    public Rows(Supplier<Stream<T>> stream) {
      this.stream = stream;
    }

    @Override
    public Stream<T> stream() {
      return stream.get();
    }

    @Override
    public T get(int index) {
      throw new UnsupportedOperationException("get");
    }

    @Override
    public int size() {
      throw new UnsupportedOperationException("size");
    }

    @Override
    public Spliterator<T> spliterator() {
      return stream().spliterator();
    }

    @Override
    public Iterator<T> iterator() {
      return stream().iterator();
    }
  }

  public static <T> Rows<T> declared(Collection<T> items) {
    return new Rows<>(items::stream);
  }

  static <T> List<T> of(int kind, List<T> items) {
    return new Rows<>(() -> stream(Probe.see("stream", kind), items));
  }

  private static <T> Stream<T> stream(int kind, List<T> items) {
    Stream<T> plain = StreamSupport.stream(new Cursor<>(items), false);
    return switch (kind) {
      case 0 -> plain;
      case 1 -> plain.map(item -> Probe.argument("own map", item));
      case 2 -> plain.limit(2);
      case 3 ->
          plain.flatMap(
              item -> Stream.of(item, item).map(same -> Probe.argument("own inner", same)));
      case 4 ->
          plain
              .sorted((one, other) -> Probe.see("own order " + (one == other), 0))
              .map(item -> Probe.argument("own sorted", item));
      case 5 ->
          plain.mapMulti(
              (item, sink) -> {
                sink.accept(item);
                sink.accept(Probe.argument("own again", item));
              });
      case 6 -> plain.distinct().takeWhile(item -> Probe.argument("own while", item) != null);
      case 7 -> items.stream().allMatch(Comparable.class::isInstance) ? plain.sorted() : plain;
      default -> StreamSupport.stream(() -> new Cursor<>(items), Spliterator.ORDERED, false);
    };
  }

  /** Shows how it is driven, and that the stages run before it moves on. */
  private static final class Cursor<T> extends Spliterators.AbstractSpliterator<T> {
    private final Iterator<T> items;

    Cursor(List<T> items) {
      super(items.size(), Spliterator.ORDERED | Spliterator.SIZED);
      this.items = items.iterator();
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
      boolean hasNext = Probe.see("advance", items.hasNext());
      if (hasNext) {
        action.accept(items.next());
        Probe.see("advanced", 0);
      }
      return hasNext;
    }

    @Override
    public void forEachRemaining(Consumer<? super T> action) {
      Probe.see("lock", 0);
      items.forEachRemaining(action);
      Probe.see("unlock", 0);
    }
  }
}
