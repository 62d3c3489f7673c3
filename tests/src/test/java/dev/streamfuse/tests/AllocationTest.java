package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Differential;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Boxes, tuples and Optionals stay out of the heap, without any help from the JIT. */
class AllocationTest {
  private static final int ELEMENTS = 2000;
  private static final String DATA =
      """
      record Order(int id, long cents) {}
      record Pair(int index, Order order) {}
      static final List<Order> ORDERS = new ArrayList<>();
      static { for (int i = 0; i < %d; i++) ORDERS.add(new Order(1000 + i, 9000 - i)); }
      """
          .formatted(ELEMENTS);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "map(Order::cents).reduce(0L, Long::sum)",
        "map(Order::cents).reduce(Long::sum).orElse(0L)",
        "map(Order::id).max(Comparator.naturalOrder()).get()",
        "map(Order::cents).filter(c -> c > 0).skip(1).min(Long::compare).orElseThrow()",
        "map(Order::cents).max(Long::compareTo).get()",
        "map(Order::id).mapToDouble(Integer::doubleValue).sum()",
        "map(o -> { if (o.id() < 0) return 0L; return o.cents(); }).reduce(0L, Long::sum)",
        "map(Order::cents).sorted().findFirst().get()",
        "map(Order::cents).collect(Collectors.summingLong(c -> c))",
        "map(o -> Map.entry(o.id(), o.cents())).mapToLong(e -> e.getKey() * e.getValue()).sum()",
        "map(o -> new Pair(o.id(), o)).min(Comparator.comparingInt(Pair::index)).get().index()",
        "mapToInt(o -> Optional.of(o).map(Order::id).filter(id -> id > 0).orElse(0)).sum()",
        "flatMap(o -> Stream.of(o, o)).filter(o -> o.id() > 0).count()"
      })
  void nothingIsAllocatedPerElement(String stages) throws ReflectiveOperationException {
    Differential run =
        Differential.of(
            "", DATA + "static Object run() { return ORDERS.stream()." + stages + "; }");
    assertThat(run.assertAlike().outcomes()).contains("fused");
    assertThat(bytesOfOneRun(run.plain())).isAtLeast(16L * ELEMENTS);
    assertThat(bytesOfOneRun(run.fused())).isLessThan((long) ELEMENTS);
  }

  private static long bytesOfOneRun(Build build) throws ReflectiveOperationException {
    Method run = build.loader().loadClass("Subject").getDeclaredMethod("run");
    run.setAccessible(true);
    run.invoke(null);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    run.invoke(null);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
