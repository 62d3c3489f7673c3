package dev.streamfuse.bench;

import com.google.common.collect.ImmutableList;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;

/** Many groups of none to four products, held in four ways. */
public final class Shelves {
  private static final List<String> TAGS = List.of("new", "sale", "bulky", "fragile");

  /** ArrayList, List.of, Arrays.asList, an unmodifiable wrapper, emptyList and singletonList. */
  public final List<List<Product>> lists = new ArrayList<>();

  public final List<ImmutableList<Product>> immutableLists = new ArrayList<>();
  public final List<Collection<Product>> bags = new ArrayList<>();

  /** Two wrappers, LinkedList and CopyOnWriteArrayList. */
  public final List<List<Product>> wrapped = new ArrayList<>();

  Shelves(int count) {
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      Product[] products = new Product[random.nextInt(5)];
      for (int j = 0; j < products.length; j++) {
        String[] tags = TAGS.subList(0, random.nextInt(5)).toArray(String[]::new);
        products[j] =
            new Product(
                "product" + j, random.nextInt(1000), random.nextInt(4) > 0, someList(tags, random));
      }
      lists.add(someList(products, random));
      immutableLists.add(ImmutableList.copyOf(products));
      bags.add(new Bag(new ArrayList<>(Arrays.asList(products))));
      wrapped.add(wrap(new ArrayList<>(Arrays.asList(products)), i % 4));
    }
  }

  @SuppressWarnings("JdkObsolete") // Programs still use it.
  private static <T> List<T> wrap(List<T> elements, int way) {
    return switch (way) {
      case 0 -> Collections.unmodifiableList(elements);
      case 1 -> Collections.synchronizedList(elements);
      case 2 -> new LinkedList<>(elements);
      default -> new CopyOnWriteArrayList<>(elements);
    };
  }

  private static <T> List<T> someList(T[] elements, Random random) {
    return switch (random.nextInt(elements.length > 1 ? 4 : 6)) {
      case 0 -> new ArrayList<>(Arrays.asList(elements));
      case 1 -> List.of(elements);
      case 2 -> Arrays.asList(elements);
      case 3 -> Collections.unmodifiableList(new ArrayList<>(Arrays.asList(elements)));
      default ->
          elements.length == 0 ? Collections.emptyList() : Collections.singletonList(elements[0]);
    };
  }

  private static final class Bag extends AbstractCollection<Product> {
    private final List<Product> products;

    Bag(List<Product> products) {
      this.products = products;
    }

    @Override
    public Iterator<Product> iterator() {
      return products.iterator();
    }

    @Override
    public int size() {
      return products.size();
    }
  }
}
