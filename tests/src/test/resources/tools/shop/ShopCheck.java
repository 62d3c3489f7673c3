package shop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.*;
import org.junit.Test;

public class ShopCheck {
  private final Shop shop = new Shop(new ArrayList<>(List.of(
      new Item("tea", "drinks", 4, 10, "hot", "leaf"),
      new Item("rice", "food", 2, 0, "dry"),
      new Item("coffee", "drinks", 9, 3, "hot"),
      new Item("oil", "food", 6, 5))));

  @Test
  public void queries() {
    check("[tea, rice, coffee, oil]", shop.names());
    check("[tea, coffee, oil]", shop.inStock());
    check("[tea, oil]", shop.between(4, 9));
    check("97", shop.stockValue());
    check("1", shop.soldOut());
    check("5.25", shop.averagePrice());
    check("9", shop.highestPrice());
    check("true", shop.sells("oil"));
    check("false", shop.sells("gin"));
    check("true", shop.allBelow(10));
    check("false", shop.allBelow(9));
    check("true", shop.lacks("cold"));
    check("false", shop.lacks("dry"));
    check("Optional[rice]", shop.find("rice"));
    check("6", shop.priceOf("oil"));
    check("tea at 4", shop.label("tea"));
    check("no rice", shop.label("rice"));
    check("drinks", shop.aisleOf("tea"));
    check("Optional[rice]", shop.cheapest());
    check("[coffee, oil, rice, tea]", shop.byName());
    check("[coffee, oil]", shop.dearest(2));
    check("[coffee, tea, rice, oil]", shop.byAisleAndStock());
    check("[rice, coffee, oil, tea]", shop.byStock());
    check("[coffee, oil]", shop.page(1, 2));
    check("[dry, hot, leaf]", shop.tags());
    check("[hot tea, leaf tea, dry rice, hot coffee]", shop.taggedNames());
    check("[drinks, food]", shop.aisles());
    check("[2, 4, 6, 9]", shop.prices());
    check("<tea, rice, coffee, oil>", shop.menu());
    check("{2=rice, 4=tea, 6=oil, 9=coffee}", shop.nameByPrice());
    check("{drinks=13, food=5}", shop.stockByAisle());
    check("{3=[tea, oil], 4=[rice], 6=[coffee]}", shop.byNameLength());
    check("{drinks=2, food=2}", shop.countByAisle());
    check("{drinks=67, food=30}", shop.valueByAisle());
    check("{false=[tea, rice], true=[coffee, oil]}", shop.splitAt(4));
    check("[drinks]", shop.busyAisles(5));
    check("18", shop.units());
    check("[1. tea, 2. rice, 3. coffee, 4. oil]", shop.numbered());
    check("[a, b]", shop.parse("a, ,b"));
    check("[fine, order, watch, fine]", shop.advice());
    check("[tea, rice, coffee, oil, dear coffee, cheap rice]", shop.receipt());
  }

  @Test
  public void anUnknownItemHasNoPrice() {
    assertThrows(NoSuchElementException.class, () -> shop.priceOf("gin"));
  }

  private static void check(String expected, Object actual) {
    assertEquals(expected, String.valueOf(actual));
  }
}
