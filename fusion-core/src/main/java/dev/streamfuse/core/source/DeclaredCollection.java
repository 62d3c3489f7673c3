package dev.streamfuse.core.source;

import com.sun.tools.javac.code.Type;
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
 * @param tables where to look the class up; null if it cannot be one that we know
 */
record DeclaredCollection(
    KnownCollections.@Nullable Tables tables, boolean mayBeArrayList, boolean mayBeFixedList) {
  static final DeclaredCollection UNKNOWN = new DeclaredCollection(null, false, false);

  static DeclaredCollection of(JavacServices javac, Type declared, boolean isMapView) {
    Type type = javac.erase(declared);
    if (!Syntax.isJdk(type.tsym)) {
      return switch (type.tsym.getQualifiedName().toString()) {
        case CollectionKind.GUAVA + "ImmutableList" ->
            new DeclaredCollection(KnownCollections.Tables.LISTS, false, true);
        case CollectionKind.GUAVA + "ImmutableSet" ->
            new DeclaredCollection(KnownCollections.Tables.OTHERS, false, false);
        case CollectionKind.GUAVA + "ImmutableCollection" ->
            new DeclaredCollection(KnownCollections.Tables.BOTH, false, true);
        default -> UNKNOWN;
      };
    }
    boolean mayBeArrayList = !isMapView && mayBe(javac, ArrayList.class, type);

    boolean mayBeOther =
        mayBe(javac, LinkedHashSet.class, type) || mayBe(javac, ArrayDeque.class, type);
    KnownCollections.Tables tables = null;
    if (mayBeArrayList) {
      tables = mayBeOther ? KnownCollections.Tables.BOTH : KnownCollections.Tables.LISTS;
    } else if (mayBeOther) {
      tables = KnownCollections.Tables.OTHERS;
    }
    return new DeclaredCollection(
        tables, mayBeArrayList, mayBeArrayList && mayBe(javac, List.class, type));
  }

  private static boolean mayBe(JavacServices javac, Class<?> known, Type declared) {
    return javac.fits(javac.type(known), declared);
  }

  boolean mayBeList() {
    return tables == KnownCollections.Tables.LISTS || tables == KnownCollections.Tables.BOTH;
  }

  boolean mayBeOther() {
    return tables == KnownCollections.Tables.OTHERS || tables == KnownCollections.Tables.BOTH;
  }
}
