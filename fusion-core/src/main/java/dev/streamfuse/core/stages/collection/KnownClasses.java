package dev.streamfuse.core.stages.collection;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.javac.Guava;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The classes that one source is tested for at run time.
 *
 * @param trustsGuava whether Guava's immutable collections are among them, if it is in use
 */
record KnownClasses(Group group, boolean trustsGuava) {
  /** Which of the kinds are looked for. */
  enum Group {
    ARRAY_LIST("ArrayList"),
    LISTS("List"),
    /** The kinds that are neither lists nor trees. */
    OTHERS("Set"),
    LISTS_AND_OTHERS("Collection"),
    TREES("Tree");

    private final String noun;

    Group(String noun) {
      this.noun = noun;
    }
  }

  /** What {@link #sizeOfList} gives for any other object. */
  private static final int UNKNOWN_SIZE = -1;

  private static final Helper.Input OBJECT = new Helper.Input("object", Object.class);
  private static final Helper.Input TYPE = new Helper.Input("type", Class.class);
  private static final Helper KIND = new Helper("kind", List.of(TYPE), KnownClasses::writeKind);

  private static Expr writeKind(Code code, List<Expr> inputs) {
    Expr name = code.let("name", inputs.get(0).call("getName"));
    code.ifThen(
        inputs.get(0).call("getClassLoader").isNull(),
        jdk -> {
          Expr hash = jdk.let("hash", name.call("hashCode"));
          for (CollectionKind kind :
              List.of(CollectionKind.HASHED, CollectionKind.OTHER, CollectionKind.TREE)) {
            jdk.ifThen(kind.hasHash(hash), then -> then.returns(then.make.of(kind.number())));
          }
        });
    if (usesGuava(code)) {
      CollectionKind guavas = CollectionKind.GUAVA_SET;
      code.ifThen(guavas.hasName(code, name), then -> then.returns(then.make.of(guavas.number())));
    }
    return code.make.of(CollectionKind.UNKNOWN.number());
  }

  /** Each return is a call site of its own, which meets at most two classes. */
  private Expr writeSize(Code code, List<Expr> inputs) {
    Expr list = inputs.get(0);
    Expr type = inputs.get(1);
    code.ifThen(
        type.call("getClassLoader").isNull().mostly(CaseTest.Cases.UNNAMED),
        jdk -> {
          Expr hash = jdk.let("hash", type.call("getName").call("hashCode"));
          jdk.ifThen(
              CollectionKind.ARRAY_LIST.hasHash(hash).mostly(CaseTest.Cases.UNNAMED),
              then -> then.returns(list.as(ArrayList.class).call("size")));
          jdk.ifThen(
              CollectionKind.LIST_OF.hasHash(hash),
              then -> then.returns(list.as(List.class).call("size")));
          jdk.ifThen(
              CollectionKind.ARRAY_BACKED.hasHash(hash),
              then -> then.returns(list.as(AbstractList.class).call("size")));
          jdk.ifThen(
              CollectionKind.EMPTY_LIST.hasHash(hash), then -> then.returns(then.make.of(0)));
        });
    if (trustsGuava && usesGuava(code)) {
      code.ifThen(
          CollectionKind.GUAVA_LIST.hasName(code, code.let("name", type.call("getName"))),
          then -> then.returns(list.as(List.class).call("size")));
    }
    return code.make.of(UNKNOWN_SIZE);
  }

  /** Their names would be dead weight in a program without Guava. */
  private static boolean usesGuava(Code code) {
    return code.javac.dependsOn(Guava.PACKAGE, "ImmutableList");
  }

  /** The caller gets the class, so that a null fails at its line and not in a shared helper. */
  static Expr classOf(Expr object) {
    return object.as(Object.class).call("getClass");
  }

  static Expr kindOf(Code code, Expr object) {
    return KIND.call(code, classOf(object));
  }

  static Expr isArrayList(Code code, Expr object) {
    return classOf(object).eq(code.make.classLiteral(ArrayList.class));
  }

  boolean hasOnlyLists() {
    return group == Group.ARRAY_LIST || group == Group.LISTS;
  }

  /** The size of a known list, and a negative number for any other object. */
  Expr sizeOfList(Code code, Expr object) {
    if (group == Group.ARRAY_LIST) {
      return isArrayList(code, object)
          .mostly(cases())
          .choose(object.as(ArrayList.class).call("size"), code.make.of(UNKNOWN_SIZE));
    }
    return new Helper(
            trustsGuava ? "sizeOfList" : "sizeOfJdkList", List.of(OBJECT, TYPE), this::writeSize)
        .call(code, object, classOf(object));
  }

  /** Whether the object, which may be read more than once, is of one of the classes. */
  Expr include(Code code, Expr object) {
    return switch (group) {
      case ARRAY_LIST -> isArrayList(code, object);
      case LISTS -> sizeOfList(code, object).ge(0);
      case OTHERS -> isOther(code, object);
      case LISTS_AND_OTHERS -> sizeOfList(code, object).ge(0).or(isOther(code, object));
      case TREES -> kindOf(code, object).eq(CollectionKind.TREE.number());
    };
  }

  private Expr isOther(Code code, Expr object) {
    return kindOf(code, object)
        .gt((trustsGuava ? CollectionKind.TREE : CollectionKind.GUAVA_SET).number());
  }

  /** False for a collection of an unknown class, which is asked nothing. */
  Expr isEmpty(Code code, Expr object) {
    return hasOnlyLists()
        ? sizeOfList(code, object).eq(0)
        : include(code, object).and(object.as(Collection.class).call("isEmpty"));
  }

  /** The collection itself if its class is known, and so binds late; else its stream. */
  Expr selfOrStream(Code code, Expr collection) {
    return new Helper(
            (trustsGuava ? "open" : "openJdk") + group.noun,
            List.of(new Helper.Input("items", Collection.class)),
            (at, inputs) ->
                include(at, inputs.get(0))
                    .mostly(cases())
                    .choose(inputs.get(0).as(Object.class), inputs.get(0).call("stream")))
        .call(code, NullChecks.require(code, collection));
  }

  CaseTest.Cases cases() {
    return switch (group) {
      case ARRAY_LIST -> CaseTest.Cases.of("an ArrayList", "other collections");
      case LISTS ->
          CaseTest.Cases.of("an ArrayList", "fixed-size lists like List.of", "other collections");
      default -> CaseTest.Cases.of("a collection of the JDK's", "other collections");
    };
  }
}
