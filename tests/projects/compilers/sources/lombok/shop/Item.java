package shop;

@lombok.Getter
final class Item {
  private final int cents;

  Item(String name) {
    cents = name.length();
  }
}
