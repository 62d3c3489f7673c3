package dev.streamfuse.core.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;

/** Run-time tests for the JDK collections whose behaviour we know exactly. */
public final class CollectionClasses {
  private static final String HASH_MAP_VIEWS = "java.util.HashMap$";

  private static final Helper IS_PLAIN =
      new Helper(
          "isPlain",
          (code, collection) -> {
            Expr type = classOf(code, collection);
            return isCommon(code, type)
                .or(isNamed(code, type, "java.util.ImmutableCollections$"))
                .or(isNamed(code, type, HASH_MAP_VIEWS))
                .or(isNamed(code, type, "java.util.LinkedHashMap$"))
                .or(isNamed(code, type, "java.util.Arrays$"));
          });

  private static final Helper WITNESS =
      new Helper(
          "witness",
          (code, collection) -> {
            Expr type = classOf(code, collection);
            Expr checksLast =
                listChecksLast(collection)
                    .or(type.eq(code.make.classLiteral(HashSet.class)))
                    .or(isNamed(code, type, HASH_MAP_VIEWS));
            return iteratorIf(code, checksLast, collection);
          });

  private static final Helper LOOPS_PLAINLY =
      new Helper(
          "loopsPlainly",
          (code, iterable) -> {
            Expr type = classOf(code, iterable);
            return orListOf(code, isCommon(code, type), type);
          });

  private static final Helper INDEXED_SIZE =
      new Helper(
          "indexedSize",
          (code, collection) -> {
            Expr type = classOf(code, collection);
            // A call of its own for ArrayList leaves the other with two classes, which inline.
            code.ifThen(
                type.eq(code.make.classLiteral(ArrayList.class)),
                then -> then.returns(collection.as(ArrayList.class).call("size")));
            return orListOf(code, code.make.of(false), type)
                .choose(collection.call("size"), code.make.of(-1));
          });

  private CollectionClasses() {}

  /** Whether {@code forEach} does what a loop over the iterator does, with no lock. */
  public static Expr loopsPlainly(Code code, Expr iterable) {
    return LOOPS_PLAINLY.call(code, code.javac.type(Iterable.class), iterable);
  }

  private static Expr isCommon(Code code, Expr type) {
    return type.eq(code.make.classLiteral(ArrayList.class))
        .or(type.eq(code.make.classLiteral(HashSet.class)))
        .or(type.eq(code.make.classLiteral(LinkedHashSet.class)));
  }

  /** The size of an ArrayList or a {@code List.of} list, which can be read by index; else -1. */
  static Expr indexedSize(Code code, Expr collection) {
    return INDEXED_SIZE.call(code, code.javac.type(Collection.class), collection);
  }

  /** The two classes of {@code List.of} are private, but the JIT folds these calls to constants. */
  private static Expr orListOf(Code code, Expr other, Expr type) {
    if (!code.javac.targetsAtLeast(9)) {
      return other;
    }
    Expr empty = code.make.callStatic(List.class, "of");
    Expr single = code.make.callStatic(List.class, "of", code.make.of("").as(Object.class));
    return other
        .or(type.eq(empty.as(Object.class).call("getClass")))
        .or(type.eq(single.as(Object.class).call("getClass")));
  }

  private static Expr classOf(Code code, Expr object) {
    return code.let("type", object.as(Object.class).call("getClass"));
  }

  /** Whether the stream is sequential, binds late and yields just what the iterator does. */
  static Expr isPlain(Code code, Expr collection) {
    return IS_PLAIN.call(code, code.javac.type(Collection.class), collection);
  }

  /**
   * An iterator whose {@code next} throws if the collection has changed, for the classes whose
   * stream checks after the last element; else null. That of a LinkedHashSet, for one, does not.
   */
  public static Expr witness(Code code, Expr collection, boolean isList) {
    return isList
        ? iteratorIf(code, listChecksLast(collection), collection)
        : WITNESS.call(code, code.javac.type(Collection.class), collection);
  }

  /** Throws ConcurrentModificationException if the witness has seen a change. */
  public static void consult(Code code, Expr witness) {
    code.ifThen(witness.isNotNull(), then -> then.run(witness.call("next")));
  }

  private static Expr listChecksLast(Expr collection) {
    return collection.isInstance(ArrayList.class).or(collection.isInstance(LinkedList.class));
  }

  private static Expr iteratorIf(Code code, Expr condition, Expr collection) {
    return condition
        .and(collection.call("isEmpty").not())
        .choose(collection.call("iterator"), code.make.zero(code.javac.type(Iterator.class)));
  }

  private static Expr isNamed(Code code, Expr type, String prefix) {
    return type.call("getName").call("startsWith", code.make.of(prefix));
  }
}
