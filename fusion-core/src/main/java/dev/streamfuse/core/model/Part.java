package dev.streamfuse.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A node in the model of a pipeline. Strategies walk parts; they need not know each stage. */
public interface Part {
  /** The parts below this one, in the order in which they are written. */
  default List<? extends Part> parts() {
    return List.of();
  }

  default Set<Trait> traits() {
    return Set.of();
  }

  /** Whether this part or one below it has the trait. */
  default boolean has(Trait trait) {
    if (traits().contains(trait)) {
      return true;
    }
    for (Part part : parts()) {
      if (part.has(trait)) {
        return true;
      }
    }
    return false;
  }

  /** This part and all below it that are of a class, in the order in which they are written. */
  default <T> List<T> all(Class<T> kind) {
    List<T> found = new ArrayList<>();
    addAll(kind, found);
    return found;
  }

  private <T> void addAll(Class<T> kind, List<T> found) {
    if (kind.isInstance(this)) {
      found.add(kind.cast(this));
    }
    for (Part part : parts()) {
      part.addAll(kind, found);
    }
  }
}
