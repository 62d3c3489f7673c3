package dev.streamfuse.core.stages.collection;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.Guava;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the static type of a collection says about its class, so that no code is written for a kind
 * that cannot turn up.
 *
 * @param candidates the known classes that it may have; null if there are none to test for
 * @param isImmutableList whether it is Guava's ImmutableList, which only Guava can extend
 * @param mayBeSingleton whether it is a plain Set, as {@code Collections.singleton} gives
 */
record DeclaredCollection(
    KnownClasses.@Nullable Group candidates, boolean isImmutableList, boolean mayBeSingleton) {
  static DeclaredCollection of(JavacServices javac, Type declared, boolean isMapView) {
    Type type = javac.erase(declared);
    if (Syntax.isJdk(type.tsym)) {
      return new DeclaredCollection(
          candidates(javac, type, isMapView), false, javac.same(type, javac.type(Set.class)));
    }
    String name =
        String.valueOf(type.tsym.owner).equals(Guava.PACKAGE)
            ? type.tsym.getSimpleName().toString()
            : "";
    boolean mayBeSet = name.equals("ImmutableSet") || name.equals("ImmutableCollection");
    return new DeclaredCollection(
        mayBeSet ? KnownClasses.Group.OTHERS : null, name.equals("ImmutableList"), false);
  }

  private static KnownClasses.@Nullable Group candidates(
      JavacServices javac, Type type, boolean isMapView) {
    if (javac.same(type, javac.type(ArrayList.class))) {
      return KnownClasses.Group.ARRAY_LIST;
    } else if (!isMapView && javac.fits(javac.type(ArrayList.class), type)) {
      return javac.is(type, List.class)
          ? KnownClasses.Group.LISTS
          : KnownClasses.Group.LISTS_AND_OTHERS;
    }
    for (Class<?> other :
        List.of(LinkedHashSet.class, ArrayDeque.class, PriorityQueue.class, LinkedList.class)) {
      if (javac.fits(javac.type(other), type)) {
        return KnownClasses.Group.OTHERS;
      }
    }
    return javac.fits(javac.type(TreeSet.class), type) ? KnownClasses.Group.TREES : null;
  }

  boolean isList() {
    return candidates == KnownClasses.Group.ARRAY_LIST
        || candidates == KnownClasses.Group.LISTS
        || isImmutableList;
  }

  boolean mayBeList() {
    return isList() || candidates == KnownClasses.Group.LISTS_AND_OTHERS;
  }

  /** To say whether it is empty, a tree's view may run a comparator or a subclass's code. */
  boolean mayShowEmptiness() {
    return candidates != null && candidates != KnownClasses.Group.TREES;
  }
}
