package model;

import java.util.List;
import lombok.Value;

/** Compiles only if Lombok runs. */
@Value
public class Basket {
  List<Integer> cents;

  public int total() {
    return getCents().stream().mapToInt(price -> price).sum();
  }
}
