package shop;

import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.stream.IntStream;

/** A service of everyday pipelines, all of whose lines and branches ShopCheck runs. */
public class Shop {
  private final List<Item> items;

  public Shop(List<Item> items) {
    this.items = items;
  }

  public List<String> names() {
    return items.stream().map(Item::getName).toList();
  }

  public List<Item> inStock() {
    return items.stream().filter(item -> item.getStock() > 0).collect(toList());
  }

  public List<String> between(int low, int high) {
    return items.stream()
        .filter(item -> item.getPrice() >= low && item.getPrice() < high)
        .map(item -> item.getName())
        .toList();
  }

  public int stockValue() {
    return items.stream().mapToInt(item -> item.getPrice() * item.getStock()).sum();
  }

  public long soldOut() {
    return items.stream().filter(item -> item.getStock() == 0).count();
  }

  public double averagePrice() {
    return items.stream().mapToInt(Item::getPrice).average().orElse(0);
  }

  public int highestPrice() {
    return items.stream().mapToInt(Item::getPrice).max().orElseThrow();
  }

  public boolean sells(String name) {
    return items.stream().anyMatch(item -> item.getName().equals(name));
  }

  public boolean allBelow(int price) {
    return items.stream().allMatch(item -> item.getPrice() < price);
  }

  public boolean lacks(String tag) {
    return items.stream().noneMatch(item -> item.getTags().contains(tag));
  }

  public Optional<Item> find(String name) {
    return items.stream().filter(item -> item.getName().equals(name)).findFirst();
  }

  public int priceOf(String name) {
    return items.stream()
        .filter(item -> item.getName().equals(name))
        .findFirst()
        .map(Item::getPrice)
        .orElseThrow(() -> new NoSuchElementException(name));
  }

  public String label(String name) {
    return find(name)
        .filter(item -> item.getStock() > 0)
        .map(item -> item.getName() + " at " + item.getPrice())
        .orElseGet(() -> "no " + name);
  }

  public String aisleOf(String name) {
    return Optional.ofNullable(name).flatMap(this::find).map(Item::getAisle).orElse("unknown");
  }

  public Optional<Item> cheapest() {
    return items.stream().min(Comparator.comparingInt(Item::getPrice));
  }

  public List<Item> byName() {
    return items.stream().sorted(Comparator.comparing(Item::getName)).toList();
  }

  public List<Item> dearest(int count) {
    return items.stream()
        .sorted(Comparator.comparingInt(Item::getPrice).reversed())
        .limit(count)
        .collect(toList());
  }

  public List<Item> byAisleAndStock() {
    return items.stream()
        .sorted(Comparator.comparing(Item::getAisle).thenComparing(item -> item.getStock()))
        .toList();
  }

  public List<Item> byStock() {
    return items.stream().sorted((a, b) -> a.getStock() - b.getStock()).toList();
  }

  public List<Item> page(int number, int size) {
    return items.stream().skip(number * size).limit(size).toList();
  }

  public List<String> tags() {
    return items.stream().flatMap(item -> item.getTags().stream()).distinct().sorted().toList();
  }

  public List<String> taggedNames() {
    return items.stream()
        .flatMap(item -> item.getTags().stream().map(tag -> tag + " " + item.getName()))
        .collect(toList());
  }

  public Set<String> aisles() {
    return items.stream().map(Item::getAisle).collect(toCollection(TreeSet::new));
  }

  public Set<Integer> prices() {
    return items.stream().map(Item::getPrice).collect(toSet());
  }

  public String menu() {
    return items.stream().map(Item::getName).collect(joining(", ", "<", ">"));
  }

  public Map<Integer, String> nameByPrice() {
    return items.stream().collect(toMap(Item::getPrice, item -> item.getName()));
  }

  public Map<String, Integer> stockByAisle() {
    return items.stream()
        .collect(toMap(Item::getAisle, Item::getStock, (a, b) -> a + b, TreeMap::new));
  }

  public Map<Integer, List<Item>> byNameLength() {
    return items.stream().collect(groupingBy(item -> item.getName().length()));
  }

  public Map<String, Long> countByAisle() {
    return items.stream().collect(groupingBy(Item::getAisle, TreeMap::new, counting()));
  }

  public Map<String, Integer> valueByAisle() {
    return items.stream()
        .collect(groupingBy(Item::getAisle, TreeMap::new,
            summingInt(item -> item.getPrice() * item.getStock())));
  }

  public Map<Boolean, List<String>> splitAt(int price) {
    return items.stream()
        .collect(partitioningBy(item -> item.getPrice() > price, mapping(Item::getName, toList())));
  }

  public List<String> busyAisles(int least) {
    return stockByAisle().entrySet().stream()
        .filter(entry -> entry.getValue() > least)
        .map(Map.Entry::getKey)
        .toList();
  }

  public int units() {
    return items.stream().map(Item::getStock).reduce(0, Integer::sum);
  }

  public List<String> numbered() {
    return IntStream.range(0, items.size()).mapToObj(i -> (i + 1) + ". " + items.get(i)).toList();
  }

  public List<String> parse(String line) {
    return Arrays.stream(line.split(",")).map(String::trim).filter(word -> !word.isEmpty()).toList();
  }

  public List<String> advice() {
    return items.stream()
        .map(item -> {
          if (item.getStock() == 0) {
            return "order";
          }
          return item.getStock() < 5 ? "watch" : "fine";
        })
        .toList();
  }

  public List<String> receipt() {
    List<String> lines = new ArrayList<>();
    items.forEach(item -> lines.add(item.getName()));
    items.stream().filter(item -> item.getPrice() > 6).forEach(item -> lines.add("dear " + item));
    cheapest().ifPresent(item -> lines.add("cheap " + item));
    return lines;
  }
}
