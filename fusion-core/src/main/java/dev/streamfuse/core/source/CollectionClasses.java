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
          (code, type) ->
              isCommon(code, type)
                  .or(isNamed(code, type, "java.util.ImmutableCollections$"))
                  .or(isNamed(code, type, HASH_MAP_VIEWS))
                  .or(isNamed(code, type, "java.util.LinkedHashMap$"))
                  .or(isNamed(code, type, "java.util.Arrays$")));

  private static final Helper LOOPS_PLAINLY =
      new Helper("loopsPlainly", (code, type) -> orListOf(code, isCommon(code, type), type));

  private static final Helper IS_INDEXED =
      new Helper(
          "isIndexed",
          (code, type) -> orListOf(code, type.eq(code.make.classLiteral(ArrayList.class)), type));

  private static final Helper WITNESS =
      new Helper(
          "witness",
          (code, collection) -> {
            Expr type = code.let("type", classOf(collection));
            Expr checksLast =
                listChecksLast(collection)
                    .or(type.eq(code.make.classLiteral(HashSet.class)))
                    .or(isNamed(code, type, HASH_MAP_VIEWS));
            return iteratorIf(code, checksLast, collection);
          });

  private CollectionClasses() {}

  /** Whether the stream is sequential, binds late and yields just what the iterator does. */
  static Expr isPlain(Code code, Expr collection) {
    return testClass(code, IS_PLAIN, collection);
  }

  /** Whether {@code forEach} does what a loop over the iterator does, with no lock. */
  public static Expr loopsPlainly(Code code, Expr iterable) {
    return testClass(code, LOOPS_PLAINLY, iterable);
  }

  /** Whether it is an ArrayList or a {@code List.of} list, which can be read by index. */
  static Expr isIndexed(Code code, Expr collection) {
    return testClass(code, IS_INDEXED, collection);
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

  /** The caller gets the class, so that a null fails at its line and not in the shared helper. */
  private static Expr testClass(Code code, Helper test, Expr object) {
    return test.call(code, code.javac.type(Class.class), classOf(object));
  }

  private static Expr classOf(Expr object) {
    return object.as(Object.class).call("getClass");
  }

  private static Expr isCommon(Code code, Expr type) {
    return type.eq(code.make.classLiteral(ArrayList.class))
        .or(type.eq(code.make.classLiteral(HashSet.class)))
        .or(type.eq(code.make.classLiteral(LinkedHashSet.class)));
  }

  /** The two classes of {@code List.of} are private, but the JIT folds these calls to constants. */
  private static Expr orListOf(Code code, Expr other, Expr type) {
    if (!code.javac.targetsAtLeast(9)) {
      return other;
    }
    Expr empty = code.make.callStatic(List.class, "of");
    Expr single = code.make.callStatic(List.class, "of", code.make.of("").as(Object.class));
    return other.or(type.eq(classOf(empty))).or(type.eq(classOf(single)));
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
