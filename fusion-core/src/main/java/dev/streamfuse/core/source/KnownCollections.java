package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.javac.Guava;
import dev.streamfuse.core.javac.JavacServices;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The helpers that tell a collection's {@link CollectionKind} at run time, and that read a list.
 */
public final class KnownCollections {
  private static final Helper.Input TYPE = new Helper.Input("type", Class.class);

  private static final Helper.Input KIND = new Helper.Input("kind", int.class);

  /** The tables in which a collection of some static type is looked up. */
  enum Tables {
    LISTS("List"),
    OTHERS("Set"),
    BOTH("Collection");

    private final String noun;

    Tables(String noun) {
      this.noun = noun;
    }
  }

  private static final Helper LIST_KIND =
      table(
          "listKind",
          CollectionKind.ARRAY_LIST,
          CollectionKind.LIST_OF,
          CollectionKind.GUAVA_LIST,
          CollectionKind.ARRAY_BACKED,
          CollectionKind.EMPTY_LIST);

  private static final Helper SET_KIND =
      table(
          "setKind",
          CollectionKind.HASHED,
          CollectionKind.OTHER,
          CollectionKind.TREE,
          CollectionKind.GUAVA_SET);

  private static final Helper KIND_OF_ANY =
      new Helper(
          "kind",
          List.of(TYPE),
          (code, inputs) -> {
            Expr kind = code.let("kind", LIST_KIND.call(code, inputs.get(0)));
            return CollectionKind.UNKNOWN.is(kind).choose(SET_KIND.call(code, inputs.get(0)), kind);
          });

  /** The room that a result starts with if its source cannot be asked. */
  private static final int GUESSED_SIZE = 4;

  private static final Helper SIZE =
      new Helper(
          "size",
          List.of(new Helper.Input("list", Object.class), KIND),
          (code, inputs) -> {
            Expr list = inputs.get(0);
            Expr kind = inputs.get(1);
            // Each branch is a call site of its own, which meets at most two classes.
            code.ifThen(
                CollectionKind.ARRAY_LIST.is(kind),
                then -> then.returns(list.as(ArrayList.class).call("size")));
            code.ifThen(
                CollectionKind.ARRAY_BACKED.is(kind),
                then -> then.returns(list.as(AbstractList.class).call("size")));
            code.ifThen(
                CollectionKind.UNKNOWN.is(kind), then -> then.returns(then.make.of(GUESSED_SIZE)));
            return CollectionKind.EMPTY_LIST
                .is(kind)
                .choose(code.make.of(0), list.as(List.class).call("size"));
          });

  private KnownCollections() {}

  /**
   * The JDK's names would add a kilobyte to each class file, so their hashes stand for them. No
   * other class of the JDK has one of these hashes.
   */
  private static Helper table(String name, CollectionKind... kinds) {
    return new Helper(
        name,
        List.of(TYPE),
        (code, inputs) -> {
          Expr className = code.let("name", inputs.get(0).call("getName"));
          code.ifThen(
              inputs.get(0).call("getClassLoader").isNull(),
              jdk -> {
                Expr hash = jdk.let("hash", className.call("hashCode"));
                for (CollectionKind kind : kinds) {
                  if (!kind.isGuavas()) {
                    jdk.ifThen(
                        kind.hasHash(hash), then -> then.returns(then.make.of(kind.number())));
                  }
                }
              });
          for (CollectionKind kind : kinds) {
            // Their names would be dead weight in a program without Guava.
            if (kind.isGuavas() && code.javac.dependsOn(Guava.PACKAGE, "ImmutableList")) {
              code.ifThen(
                  kind.hasName(code, className), then -> then.returns(then.make.of(kind.number())));
            }
          }
          return code.make.of(CollectionKind.UNKNOWN.number());
        });
  }

  /** The caller gets the class, so that a null fails at its line and not in the shared helper. */
  static Expr kindOf(Code code, Tables tables, Expr collection) {
    Helper table =
        switch (tables) {
          case LISTS -> LIST_KIND;
          case OTHERS -> SET_KIND;
          case BOTH -> KIND_OF_ANY;
        };
    return table.call(code, collection.as(Object.class).call("getClass"));
  }

  /** The collection itself if its class is known to bind late; else its stream. */
  static Expr open(Code code, Tables tables, Expr collection) {
    Helper open =
        new Helper(
            "open" + tables.noun,
            List.of(new Helper.Input("items", Collection.class)),
            (inside, inputs) -> {
              Expr items = inputs.get(0);
              return kindOf(inside, tables, items)
                  .gt(CollectionKind.TREE.number())
                  .choose(items.as(Object.class), items.call("stream"));
            });
    return open.call(code, NullChecks.require(code, collection));
  }

  /** Whether the collection is a hash table that leaves {@code removeIf} to its iterator. */
  public static Expr removesThroughIterator(Code code, Expr collection) {
    return CollectionKind.HASHED.is(kindOf(code, Tables.OTHERS, collection));
  }

  /** Whether a collection of the static type may be of a known class. */
  public static boolean mayInclude(JavacServices javac, Type declared) {
    return javac.is(declared, Collection.class)
        && DeclaredCollection.of(javac, declared, false).tables() != null;
  }

  /** False for a collection of an unknown class, which is asked nothing. */
  public static Expr isEmpty(Code code, Type declared, Expr collection) {
    return isEmpty(
        code,
        requireNonNull(DeclaredCollection.of(code.javac, declared, false).tables()),
        collection);
  }

  static Expr isEmpty(Code code, Tables tables, Expr collection) {
    return kindOf(code, tables, collection)
        .gt(CollectionKind.UNKNOWN.number())
        .and(collection.as(Collection.class).call("isEmpty"));
  }

  /** The size of a known list, and a guess for any other collection. */
  static Expr size(Code code, Expr collection, Expr kind) {
    return SIZE.call(code, collection, kind);
  }

  /** An element of a list of a fixed size, through one of two call sites. */
  static Expr get(Expr list, Expr kind, Expr index) {
    return CollectionKind.ARRAY_BACKED
        .is(kind)
        .choose(
            list.as(AbstractList.class).call("get", index), list.as(List.class).call("get", index));
  }
}
