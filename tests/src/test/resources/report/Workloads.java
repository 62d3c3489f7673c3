import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import jdk.jfr.Recording;

/** Prints the bytes that each workload allocates. With an argument it also records each. */
public class Workloads {
  record Order(String customer, long cents) {}

  static final Random RANDOM = new Random(1);
  static volatile Object sink;
  static boolean records;

  static List<Integer> distinctAndSort(List<Integer> ids) {
    return ids.stream().distinct().sorted().toList();
  }

  static List<Order> sortByKey(List<Order> orders) {
    return orders.stream().sorted(Comparator.comparing(Order::customer)).collect(toList());
  }

  static Object cheapest(List<Order> orders) {
    return orders.stream().sorted(Comparator.comparingLong(Order::cents)).findFirst();
  }

  static Object group(List<Order> orders) {
    return orders.stream().collect(groupingBy(Order::customer));
  }

  static long shortLists(List<Order> orders, long least) {
    Stream<Order> large =
        orders.stream()
            .filter(order -> order.cents() > least)
            .filter(order -> !order.customer().isEmpty());
    sink = new byte[RANDOM.nextInt(400)];

    return large.mapToLong(Order::cents).sum();
  }

  public static void main(String[] args) throws IOException {
    records = args.length > 0;
    List<Integer> ids = new ArrayList<>();
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      ids.add(RANDOM.nextInt());
      orders.add(new Order("c" + RANDOM.nextInt(200), RANDOM.nextInt(100_000)));
    }
    measure("distinctAndSort", 100, ids, 2000, Workloads::distinctAndSort);
    measure("sortByKey", 300, orders, 2000, Workloads::sortByKey);
    measure("cheapest", 200, orders, 2000, Workloads::cheapest);
    measure("group", 500, orders, 2000, Workloads::group);
    measure("shortLists", 30_000, orders, 20, few -> shortLists(few, 10));
  }

  /** The inputs vary, or the samples would fall on the same few objects of each call. */
  static <T> void measure(
      String name, int calls, List<T> all, int longest, Function<List<T>, Object> workload)
      throws IOException {
    List<List<T>> inputs = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      inputs.add(new ArrayList<>(all.subList(0, longest - RANDOM.nextInt(longest / 2))));
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    sink = workload.apply(inputs.get(0));
    try (Recording recording = records ? new Recording() : null) {
      if (records) {
        recording.enable("jdk.ObjectAllocationInNewTLAB").withStackTrace();
        recording.enable("jdk.ObjectAllocationOutsideTLAB").withStackTrace();
        recording.start();
      }
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < calls; i++) {
        sink = workload.apply(inputs.get(RANDOM.nextInt(inputs.size())));
      }
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      if (records) {
        recording.stop();
        recording.dump(Path.of(name + ".jfr"));
      }
      System.out.println(name + " " + bytes);
    }
  }
}
