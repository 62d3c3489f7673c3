package target;

import java.util.List;
import model.Basket;

/** In a package that is named like Maven's output folder. */
public class Till {
  static int items(List<Basket> baskets) {
    return baskets.parallelStream().mapToInt(basket -> basket.getCents().size()).sum();
  }
}
