package dev.streamfuse.tests.random;

import java.util.List;

/** The element types of random pipelines. Every callback goes through an int, and back. */
enum Element {
  INT("int", "%s", "%s"),
  BOX("Integer", "%s", "%s"),
  STRING("String", "%s.length()", "Data.text(%s)"),
  LONG("long", "(int) %s", "(%s) * 3_000_000_000L"),
  DOUBLE("double", "(int) %s", "(%s) / 10.0"),
  ITEM("Item", "%s.size()", "new Item(%s, \"item\")"),
  ENTRY("Map.Entry<Integer, String>", "%s.getKey()", "Map.entry(%s, \"value\")");

  final String type;
  private final String toInt;
  private final String fromInt;

  Element(String type, String toInt, String fromInt) {
    this.type = type;
    this.toInt = toInt;
    this.fromInt = fromInt;
  }

  static Element any(Choices choices) {
    return values()[choices.below(values().length)];
  }

  static Element anyObject(Choices choices) {
    return List.of(BOX, STRING, ITEM, ENTRY).get(choices.below(4));
  }

  boolean isPrimitive() {
    return this == INT || this == LONG || this == DOUBLE;
  }

  boolean isComparable() {
    return this != ITEM && this != ENTRY;
  }

  /** "Int", "Long" or "Double", as in the names of the library's classes; empty for objects. */
  String prefix() {
    return isPrimitive() ? Character.toUpperCase(type.charAt(0)) + type.substring(1) : "";
  }

  String streamType() {
    return isPrimitive() ? prefix() + "Stream" : "Stream<" + type + ">";
  }

  /** A call of a static method of this type's stream class. */
  String factory(String call) {
    return isPrimitive() ? prefix() + "Stream." + call : "Stream.<" + type + ">" + call;
  }

  String toInt(String value) {
    return toInt.replace("%s", value);
  }

  String fromInt(String number) {
    return fromInt.replace("%s", number);
  }
}
