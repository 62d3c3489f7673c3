package dev.streamfuse.core.stages.collection;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.Guava;
import java.util.List;
import java.util.function.Function;

/**
 * The collection classes that do not override {@code stream()}, so that their stream is that of
 * their spliterator. Each was checked against its source.
 */
public enum CollectionKind {
  /**
   * Any other class, subclasses included. So is a wrapper, whose stream is that of what it wraps.
   */
  UNKNOWN,
  /** Its stream may be known to be sorted. That of a range view binds as soon as it is made. */
  TREE("java.util.TreeSet", "java.util.TreeMap$KeySet"),
  GUAVA_SET(Guava.className("RegularImmutableSet"), Guava.className("SingletonImmutableSet")),
  OTHER(
      "java.util.LinkedHashSet",
      "java.util.LinkedHashMap$LinkedEntrySet",
      "java.util.LinkedHashMap$LinkedValues",
      "java.util.LinkedHashMap$LinkedKeySet",
      "java.util.ImmutableCollections$SetN",
      "java.util.ImmutableCollections$Set12",
      "java.util.Collections$EmptySet",
      "java.util.Collections$SingletonSet",
      "java.util.ArrayDeque",
      "java.util.PriorityQueue",
      "java.util.LinkedList"),
  /** It leaves {@code removeIf} to its iterator. */
  HASHED(
      "java.util.HashSet",
      "java.util.HashMap$EntrySet",
      "java.util.HashMap$Values",
      "java.util.HashMap$KeySet"),
  ARRAY_LIST("java.util.ArrayList"),
  // The lists of a fixed size come in pairs, as the JIT inlines a call that meets two classes.
  LIST_OF("java.util.ImmutableCollections$ListN", "java.util.ImmutableCollections$List12"),
  ARRAY_BACKED("java.util.Arrays$ArrayList", "java.util.Collections$SingletonList"),
  EMPTY_LIST("java.util.Collections$EmptyList"),
  GUAVA_LIST(Guava.className("RegularImmutableList"), Guava.className("SingletonImmutableList"));

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> classNames;

  CollectionKind(String... classNames) {
    this.classNames = List.of(classNames);
  }

  public List<String> classNames() {
    return classNames;
  }

  /**
   * Whether the hash is that of the name of one of its classes. The names would add a kilobyte to
   * each class file, and no other class of the JDK has one of their hashes.
   */
  Expr hasHash(Expr hash) {
    return any(name -> hash.eq(name.hashCode()));
  }

  Expr hasName(Code code, Expr className) {
    return any(name -> className.call("equals", code.make.of(name).as(Object.class)));
  }

  private Expr any(Function<String, Expr> test) {
    Expr matches = test.apply(classNames.get(0));
    for (String name : classNames.subList(1, classNames.size())) {
      matches = matches.or(test.apply(name));
    }
    return matches;
  }

  /** Generated code holds a kind as this number, and relies on the order. */
  @SuppressWarnings("EnumOrdinal") // Only the helpers of the same class file ever see the number.
  public int number() {
    return ordinal();
  }
}
