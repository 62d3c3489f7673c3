package dev.streamfuse.tests.programs;

import java.util.EnumSet;
import java.util.List;

/** The element types of a program's pipelines. Each can be made from an int, and gives one. */
enum Kind {
  INT("int", "%s", "%s"),
  BOX("Integer", "%s.intValue()", "Integer.valueOf(%s)"),
  STRING("String", "%s.length()", "(\"i\" + %s)"),
  ROW("int[]", "%s[0]", "new int[] {%s}"),
  TASK("IntSupplier", "%s.getAsInt()", "((IntSupplier) () -> %s)"),
  ENTRY(
      "AbstractMap.SimpleEntry<String, Integer>",
      "%s.getValue().intValue()",
      "new AbstractMap.SimpleEntry<String, Integer>(\"key\", %s)"),
  LIST("List<Integer>", "%s.size()", "Kit.lazyList(%s)"),
  /** A record where the release has them. */
  ITEM("Main.Item", "%s.size()", "new Main.Item(%s)"),
  LEVEL("Main.Level", "%s.ordinal()", "Main.Level.values()[%s & 1]"),
  /** A subclass of Main that is nested in it. */
  LEAF("Main.Leaf", "%s.id", "new Main.Leaf(%s)"),
  /** A subclass of Main in another package. */
  TWIG("Twig", "%s.id", "new Twig(%s)");

  static final List<Kind> OBJECTS = List.copyOf(EnumSet.complementOf(EnumSet.of(INT)));

  final String type;
  private final String toInt;
  private final String fromInt;

  Kind(String type, String toInt, String fromInt) {
    this.type = type;
    this.toInt = toInt;
    this.fromInt = fromInt;
  }

  String toInt(String value) {
    return toInt.replace("%s", value);
  }

  String fromInt(String number) {
    return fromInt.replace("%s", number);
  }

  /** Whether it is ordered, and hashed the same in every run. */
  boolean isValue() {
    return this == INT || this == BOX || this == STRING;
  }

  String streamType() {
    return this == INT ? "IntStream" : "Stream<" + type + ">";
  }

  String factory() {
    return this == INT ? "IntStream." : "Stream.<" + type + ">";
  }

  String functionTo(Kind to) {
    if (this == INT) {
      return to == INT ? "IntUnaryOperator" : "IntFunction<" + to.type + ">";
    }
    return to == INT ? "ToIntFunction<" + type + ">" : "Function<" + type + ", " + to.type + ">";
  }
}
