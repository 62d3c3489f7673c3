import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The program that ./try compiles when it is given no other. */
public class Orders {
  record Order(String customer, int quantity, long cents) {}

  static long revenue(List<Order> orders) {
    return orders.stream().filter(order -> order.quantity() > 1).mapToLong(Order::cents).sum();
  }

  static String firstBuyerOf(List<Order> orders, int quantity) {
    return orders.stream()
        .filter(order -> order.quantity() == quantity)
        .findFirst()
        .map(Order::customer)
        .orElse("nobody");
  }

  static Map<String, Long> spending(List<Order> orders) {
    return orders.stream()
        .collect(Collectors.groupingBy(Order::customer, Collectors.summingLong(Order::cents)));
  }

  public static void main(String[] args) {
    List<Order> orders =
        List.of(new Order("cafe", 2, 900), new Order("deli", 1, 250), new Order("cafe", 5, 1200));
    System.out.println(revenue(orders));
    System.out.println(firstBuyerOf(orders, 5));
    System.out.println(spending(orders));
  }
}
