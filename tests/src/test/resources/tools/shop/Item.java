package shop;

import java.util.List;

public class Item {
  private final String name;
  private final String aisle;
  private final int price;
  private final int stock;
  private final List<String> tags;

  public Item(String name, String aisle, int price, int stock, String... tags) {
    this.name = name;
    this.aisle = aisle;
    this.price = price;
    this.stock = stock;
    this.tags = List.of(tags);
  }

  public String getName() { return name; }

  public String getAisle() { return aisle; }

  public int getPrice() { return price; }

  public int getStock() { return stock; }

  public List<String> getTags() { return tags; }

  @Override
  public String toString() { return name; }
}
