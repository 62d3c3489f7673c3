package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * Calls that take a lambda, each beside the loop that a rewrite would have to emit: behind a test
 * of the class, and with a check for changes. They show whether a rewrite would gain.
 */
public class CollectionCalls {
  @Benchmark
  public long mapForEachStream(Inputs in) {
    long[] total = {0};
    in.hashMap().forEach((id, order) -> total[0] += id + order.cents());
    return total[0];
  }

  @Benchmark
  public long mapForEachLoop(Inputs in) {
    long[] total = {0};
    Map<Integer, Order> orders = in.hashMap();
    requireClass(orders, HashMap.class);
    int size = orders.size();
    for (Map.Entry<Integer, Order> entry : orders.entrySet()) {
      total[0] += entry.getKey() + entry.getValue().cents();
    }
    if (orders.size() != size) {
      throw new ConcurrentModificationException();
    }
    return total[0];
  }

  /** ArrayList tests every element before it removes any, so a failed test changes nothing. */
  @Benchmark
  public List<Order> listRemoveIfStream(Inputs in) {
    List<Order> orders = new ArrayList<>(in.arrayList());
    orders.removeIf(order -> order.quantity() < 10);
    return orders;
  }

  @Benchmark
  public List<Order> listRemoveIfLoop(Inputs in) {
    List<Order> orders = new ArrayList<>(in.arrayList());
    requireClass(orders, ArrayList.class);
    int size = orders.size();
    Iterator<Order> unchanged = orders.iterator();
    long[] doomed = null;
    for (int i = 0; i < size; i++) {
      if (orders.get(i).quantity() < 10) {
        if (doomed == null) {
          doomed = new long[(size >> 6) + 1];
        }
        doomed[i >> 6] |= 1L << i;
      }
    }
    if (size > 0) {
      unchanged.next();
    }
    if (doomed != null) {
      int kept = 0;
      for (int i = 0; i < size; i++) {
        if ((doomed[i >> 6] & (1L << i)) == 0) {
          orders.set(kept++, orders.get(i));
        }
      }
      orders.subList(kept, size).clear();
    }
    return orders;
  }

  @Benchmark
  public int mapRemoveIfStream(Inputs in) {
    Map<Integer, Order> orders = in.hashMap();
    orders.values().removeIf(order -> order.id() == 0);
    return restore(in);
  }

  @Benchmark
  public int mapRemoveIfLoop(Inputs in) {
    Map<Integer, Order> orders = in.hashMap();
    requireClass(orders, HashMap.class);
    for (Iterator<Order> each = orders.values().iterator(); each.hasNext(); ) {
      if (each.next().id() == 0) {
        each.remove();
      }
    }
    return restore(in);
  }

  /** Puts the first order back for the next call, and returns the size without it. */
  private static int restore(Inputs in) {
    int size = in.hashMap().size();
    in.hashMap().put(0, in.arrayList().get(0));
    return size;
  }

  private static void requireClass(Object collection, Class<?> known) {
    if (collection.getClass() != known) {
      throw new IllegalArgumentException("not a " + known);
    }
  }
}
