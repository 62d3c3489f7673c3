package dev.streamfuse.core.source;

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
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the static type of a collection says about its class, so that no code is written for a kind
 * that cannot turn up.
 *
 * @param tables where to look the class up; null if there is nothing to look up
 * @param mayBeFixedList whether it may be a known list other than an ArrayList
 * @param isImmutableList whether it is Guava's ImmutableList, which only Guava can extend
 */
record DeclaredCollection(
    KnownCollections.@Nullable Tables tables, boolean mayBeFixedList, boolean isImmutableList) {
  private static final DeclaredCollection UNKNOWN = new DeclaredCollection(null, false, false);
  private static final DeclaredCollection OTHER =
      new DeclaredCollection(KnownCollections.Tables.OTHERS, false, false);

  static DeclaredCollection of(JavacServices javac, Type declared, boolean isMapView) {
    Type type = javac.erase(declared);
    if (!Syntax.isJdk(type.tsym)) {
      if (!String.valueOf(type.tsym.owner).equals(Guava.PACKAGE)) {
        return UNKNOWN;
      }
      return switch (type.tsym.getSimpleName().toString()) {
        case "ImmutableList" -> new DeclaredCollection(null, true, true);
        case "ImmutableSet", "ImmutableCollection" -> OTHER;
        default -> UNKNOWN;
      };
    }
    if (!isMapView && mayBe(javac, ArrayList.class, type)) {
      return new DeclaredCollection(
          javac.is(type, List.class) ? KnownCollections.Tables.LISTS : KnownCollections.Tables.BOTH,
          !javac.same(type, javac.type(ArrayList.class)),
          false);
    }
    for (Class<?> other :
        List.of(
            LinkedHashSet.class,
            TreeSet.class,
            ArrayDeque.class,
            PriorityQueue.class,
            LinkedList.class)) {
      if (mayBe(javac, other, type)) {
        return OTHER;
      }
    }
    return UNKNOWN;
  }

  private static boolean mayBe(JavacServices javac, Class<?> known, Type declared) {
    return javac.fits(javac.type(known), declared);
  }

  boolean isList() {
    return tables == KnownCollections.Tables.LISTS || isImmutableList;
  }

  boolean mayBeList() {
    return tables == KnownCollections.Tables.LISTS || tables == KnownCollections.Tables.BOTH;
  }
}
