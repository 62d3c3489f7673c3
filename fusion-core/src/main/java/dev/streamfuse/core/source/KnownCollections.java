package dev.streamfuse.core.source;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.javac.Guava;
import dev.streamfuse.core.javac.JavacServices;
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
      table("setKind", CollectionKind.WITNESSED, CollectionKind.ITERATED, CollectionKind.GUAVA_SET);

  private static final Helper KIND_OF_ANY =
      new Helper(
          "kind",
          List.of(TYPE),
          (code, inputs) -> {
            Expr kind = code.let("kind", LIST_KIND.call(code, inputs.get(0)));
            return CollectionKind.UNKNOWN.is(kind).choose(SET_KIND.call(code, inputs.get(0)), kind);
          });

  private static final Helper SIZE =
      new Helper(
          "size",
          List.of(new Helper.Input("items", Collection.class), KIND),
          (code, inputs) -> {
            // Each branch is a call site of its own, which meets at most two classes.
            for (CollectionKind kind :
                List.of(
                    CollectionKind.ARRAY_LIST,
                    CollectionKind.LIST_OF,
                    CollectionKind.ARRAY_BACKED)) {
              code.ifThen(kind.is(inputs.get(1)), then -> then.returns(inputs.get(0).call("size")));
            }
            return CollectionKind.EMPTY_LIST
                .is(inputs.get(1))
                .or(CollectionKind.UNKNOWN.is(inputs.get(1)))
                .choose(code.make.of(0), inputs.get(0).call("size"));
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

  /** The collection itself if its class is known, and so binds it late; else its stream. */
  static Expr open(Code code, Tables tables, Expr collection) {
    Helper open =
        new Helper(
            "open" + tables.noun,
            List.of(new Helper.Input("items", Collection.class)),
            (inside, inputs) -> {
              Expr items = inputs.get(0);
              return kindOf(inside, tables, items)
                  .gt(CollectionKind.UNKNOWN.number())
                  .choose(items.as(Object.class), items.call("stream"));
            });
    return open.call(code, code.make.nonNull(collection));
  }

  /**
   * Whether the collection is a hash or tree table that leaves {@code removeIf} to its iterator.
   */
  public static Expr removesThroughIterator(Code code, Expr collection) {
    return CollectionKind.WITNESSED.is(kindOf(code, Tables.OTHERS, collection));
  }

  /** Whether a collection of the static type may be of a known class. */
  public static boolean mayInclude(JavacServices javac, Type declared) {
    return javac.is(declared, Collection.class)
        && DeclaredCollection.of(javac, declared, false).tables() != null;
  }

  /** False for a collection of an unknown class, which is asked nothing. */
  public static Expr isEmpty(Code code, Type declared, Expr collection) {
    Tables tables = requireNonNull(DeclaredCollection.of(code.javac, declared, false).tables());
    return kindOf(code, tables, collection)
        .gt(CollectionKind.UNKNOWN.number())
        .and(collection.as(Collection.class).call("isEmpty"));
  }

  /** The size of a known collection that may be a list, and zero for an unknown one. */
  static Expr size(Code code, Expr collection, Expr kind) {
    return SIZE.call(code, collection, kind);
  }

  /** An element of a list of a fixed size, through one of two call sites. */
  static Expr get(Expr list, Expr kind, Expr index) {
    Expr element = list.as(List.class).call("get", index);
    return CollectionKind.LIST_OF.is(kind).choose(element, element);
  }
}
