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

/** Run-time tests for the JDK collections whose behaviour we know exactly. */
public final class CollectionClasses {
  private static final String HASH_MAP_VIEWS = "java.util.HashMap$";

  private static final Helper IS_PLAIN =
      new Helper(
          "isPlain",
          (code, collection) -> {
            Expr type = code.let("type", collection.as(Object.class).call("getClass"));
            return isCommon(code, type)
                .or(isNamed(code, type, HASH_MAP_VIEWS))
                .or(isNamed(code, type, "java.util.LinkedHashMap$"))
                .or(isNamed(code, type, "java.util.Arrays$"));
          });

  private static final Helper WITNESS =
      new Helper(
          "witness",
          (code, collection) -> {
            Expr type = code.let("type", collection.as(Object.class).call("getClass"));
            Expr checksLast =
                listChecksLast(collection)
                    .or(type.eq(code.make.classLiteral(HashSet.class)))
                    .or(isNamed(code, type, HASH_MAP_VIEWS));
            return iteratorIf(code, checksLast, collection);
          });

  private static final Helper LOOPS_PLAINLY =
      new Helper(
          "loopsPlainly",
          (code, iterable) ->
              isCommon(code, code.let("type", iterable.as(Object.class).call("getClass"))));

  private CollectionClasses() {}

  /** Whether {@code forEach} does what a loop over the iterator does, with no lock. */
  public static Expr loopsPlainly(Code code, Expr iterable) {
    return LOOPS_PLAINLY.call(code, code.javac.type(Iterable.class), iterable);
  }

  private static Expr isCommon(Code code, Expr type) {
    return type.eq(code.make.classLiteral(ArrayList.class))
        .or(type.eq(code.make.classLiteral(HashSet.class)))
        .or(type.eq(code.make.classLiteral(LinkedHashSet.class)))
        .or(isNamed(code, type, "java.util.ImmutableCollections$"));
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
