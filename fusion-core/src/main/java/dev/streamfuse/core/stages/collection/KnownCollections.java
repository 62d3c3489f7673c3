package dev.streamfuse.core.stages.collection;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.JavacServices;
import java.util.Collection;

/** What rewrites other than loops ask about the class of a collection. */
public final class KnownCollections {
  private KnownCollections() {}

  /** Whether the collection is a hash table that leaves {@code removeIf} to its iterator. */
  public static Expr removesThroughIterator(Code code, Expr collection) {
    return KnownClasses.kindOf(code, collection).eq(CollectionKind.HASHED.number());
  }

  /** Whether a collection of the static type may be one that {@link #isEmpty} can tell. */
  public static boolean mayInclude(JavacServices javac, Type declared) {
    return javac.is(declared, Collection.class)
        && DeclaredCollection.of(javac, declared, false).mayShowEmptiness();
  }

  /** False for a collection of an unknown class, which is asked nothing. */
  public static Expr isEmpty(Code code, Type declared, Expr collection) {
    KnownClasses.Group candidates =
        requireNonNull(DeclaredCollection.of(code.javac, declared, false).candidates());
    return new KnownClasses(candidates, true).isEmpty(code, collection);
  }
}
