package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import dev.streamfuse.bench.Order;
import dev.streamfuse.bench.Product;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the streams that workloads of other classes consume. */
final class OrderStreams {
  private OrderStreams() {}

  static Stream<Order> all(Inputs in) {
    return in.arrayList().stream();
  }

  static Stream<Product> of(List<Product> products) {
    return products.stream();
  }

  static Stream<Order> large(Inputs in) {
    return in.arrayList().stream().filter(order -> order.quantity() > 4);
  }

  static Stream<String> longNamesOfLargeOrders(Inputs in) {
    return in.arrayList().stream()
        .filter(order -> order.quantity() > 4)
        .map(Order::customer)
        .filter(name -> name.length() > 9)
        .map(String::strip);
  }

  static Stream<Order> returns(Inputs in) {
    Map<Integer, List<Order>> returns = in.returnsById();
    return in.arrayList().stream()
        .flatMap(order -> returns.getOrDefault(order.id(), List.of()).stream());
  }
}
