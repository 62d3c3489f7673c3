package dev.streamfuse.core.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.Guava;
import java.util.List;
import java.util.function.Function;

/**
 * The collection classes whose stream yields just what their iterator does, in the same order, and
 * knows its size without work. Each was checked against its source. Generated code holds a kind as
 * its number, and relies on their order.
 */
public enum CollectionKind {
  /**
   * Any other class, subclasses included. It is asked for its stream and for nothing else. So is an
   * unmodifiable wrapper, whose stream is that of whatever it wraps.
   */
  UNKNOWN,

  GUAVA_SET(Guava.className("RegularImmutableSet"), Guava.className("SingletonImmutableSet")),
  /** Its stream notices a change when its iterator does. */
  ITERATED(
      "java.util.LinkedHashSet",
      "java.util.LinkedHashMap$LinkedEntrySet",
      "java.util.LinkedHashMap$LinkedValues",
      "java.util.LinkedHashMap$LinkedKeySet",
      "java.util.ImmutableCollections$SetN",
      "java.util.ImmutableCollections$Set12",
      "java.util.Collections$EmptySet",
      "java.util.ArrayDeque"),
  /** Its stream also notices a change at the last element, which takes a second iterator. */
  WITNESSED(
      "java.util.HashSet",
      "java.util.HashMap$EntrySet",
      "java.util.HashMap$Values",
      "java.util.HashMap$KeySet",
      "java.util.TreeMap$EntrySet",
      "java.util.TreeMap$Values"),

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

  boolean isGuavas() {
    return classNames.get(0).startsWith(Guava.PACKAGE);
  }

  /** Whether the hash is that of the name of one of its classes. */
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

  @SuppressWarnings("EnumOrdinal") // Only the helpers of the same class file ever see the number.
  public int number() {
    return ordinal();
  }

  Expr is(Expr kind) {
    return kind.eq(number());
  }
}
