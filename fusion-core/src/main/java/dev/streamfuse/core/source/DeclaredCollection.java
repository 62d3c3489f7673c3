package dev.streamfuse.core.source;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.Guava;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the static type of a collection says about its class, so that no code is written for a kind
 * that cannot turn up.
 *
 * @param tables where to look the class up; null if there is nothing to look up
 * @param isGuavas whether it is one of the immutable collections, which only Guava can extend
 */
record DeclaredCollection(
    KnownCollections.@Nullable Tables tables,
    boolean mayBeArrayList,
    boolean mayBeFixedList,
    boolean isGuavas) {
  static final DeclaredCollection UNKNOWN = new DeclaredCollection(null, false, false, false);

  static DeclaredCollection of(JavacServices javac, Type declared, boolean isMapView) {
    Type type = javac.erase(declared);
    if (!Syntax.isJdk(type.tsym)) {
      if (!String.valueOf(type.tsym.owner).equals(Guava.PACKAGE)) {
        return UNKNOWN;
      }
      return switch (type.tsym.getSimpleName().toString()) {
        case "ImmutableList" -> new DeclaredCollection(null, false, true, true);
        case "ImmutableSet", "ImmutableCollection" ->
            new DeclaredCollection(null, false, false, true);
        default -> UNKNOWN;
      };
    }
    boolean mayBeArrayList = !isMapView && mayBe(javac, ArrayList.class, type);

    boolean mayBeOther =
        mayBe(javac, LinkedHashSet.class, type)
            || mayBe(javac, ArrayDeque.class, type)
            || (mayBeArrayList && !javac.is(declared, List.class));
    KnownCollections.Tables tables = null;
    if (mayBeArrayList) {
      tables = mayBeOther ? KnownCollections.Tables.BOTH : KnownCollections.Tables.LISTS;
    } else if (mayBeOther) {
      tables = KnownCollections.Tables.OTHERS;
    }
    return new DeclaredCollection(
        tables,
        mayBeArrayList,
        mayBeArrayList && !javac.same(type, javac.type(ArrayList.class)),
        false);
  }

  private static boolean mayBe(JavacServices javac, Class<?> known, Type declared) {
    return javac.fits(javac.type(known), declared);
  }

  boolean isList() {
    return tables == KnownCollections.Tables.LISTS || (isGuavas && mayBeFixedList);
  }

  boolean mayBeList() {
    return tables == KnownCollections.Tables.LISTS || tables == KnownCollections.Tables.BOTH;
  }

  boolean mayBeOther() {
    return tables == KnownCollections.Tables.OTHERS || tables == KnownCollections.Tables.BOTH;
  }
}
