package dev.streamfuse.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes random callbacks: pure or logging, failing or not, in every syntactic form. */
final class Functions {
  private final Choices choices;
  private final Mode mode;
  private final boolean loud;
  final Members members = new Members();
  private final List<String> locals = new ArrayList<>();
  private int names;
  private int enclosingMembers;

  Functions(Choices choices, Mode mode) {
    this.choices = choices;
    this.mode = mode;
    // Only pipelines without effects reach the rewrites across boundaries.
    loud = mode.keepsEffects() && choices.below(3) > 0;
  }

  String freshName() {
    return "v" + names++;
  }

  /** The declarations that must come before all else in the body. */
  String locals() {
    return String.join("", locals);
  }

  /** Writes a part of a member, which cannot see the body's local variables. */
  String inMember(Supplier<String> part) {
    enclosingMembers++;
    String text = part.get();
    enclosingMembers--;
    return text;
  }

  /** The name of a new local variable or private constant. */
  String named(String type, Supplier<String> value) {
    if (enclosingMembers > 0 || choices.oneIn(2)) {
      return members.declare("final " + type, " = " + inMember(value) + ";");
    }
    String name = freshName();
    locals.add(type + " " + name + " = " + value.get() + "; ");
    return name;
  }

  /** An int computed from another. */
  String number(String from) {
    String pure =
        choices.oneOf(
            from,
            from + " + 1",
            from + " * 7 % 5",
            "3 - " + from,
            from + " / 2",
            from + " + captured");
    if (!loud) {
      return mode.keepsEffects() && choices.oneIn(8) ? "12 / (" + pure + ")" : pure;
    }
    return switch (choices.below(9)) {
      case 0, 1, 2 -> pure;
      case 3 -> "failAt(" + choices.below(5) + ", see(" + names++ + ", " + pure + "))";
      case 8 -> "Data.disturb(" + choices.below(4) + ", " + pure + ")";
      default -> "(int) see(" + names++ + ", " + pure + ")";
    };
  }

  /** An expression that is passed as an argument, and may show when it is evaluated. */
  String argument(String type, String value) {
    return loud && choices.oneIn(4)
        ? "Probe.<" + type + ">argument(" + names++ + ", " + value + ")"
        : value;
  }

  String count() {
    String count =
        choices.oneOf("1", "2", "0", "3", "5", "captured", "Long.MAX_VALUE", "captured - 3");
    return argument("Long", "(long) (" + count + ")");
  }

  String value(Element type, String number) {
    String value = type.fromInt(number);
    return !type.isPrimitive() && choices.oneIn(10)
        ? "(" + number + ") % 3 == 0 ? null : (" + type.type + ") (" + value + ")"
        : value;
  }

  String mapper(Element from, Element to) {
    if (from == Element.STRING && (to == Element.INT || to == Element.BOX) && choices.oneIn(3)) {
      return "String::length";
    } else if (from == Element.ITEM
        && (to == Element.INT || to == Element.BOX)
        && choices.oneIn(3)) {
      return "Item::size";
    } else if (from == Element.ENTRY && to == Element.STRING && choices.oneIn(2)) {
      return "Map.Entry::getValue";
    }
    String name = freshName();
    return lambda(
        from, name, from == to && choices.oneIn(6) ? name : value(to, number(from.toInt(name))));
  }

  /** A mapper between objects, which may also be a function object, or null. */
  String function(Element from, Element to) {
    String type = "Function<" + from.type + ", " + to.type + ">";
    if (!choices.oneIn(10)) {
      return asObject(type, mapper(from, to));
    } else if (choices.oneIn(2)) {
      return named(type, () -> mapper(from, to));
    }
    Element via = Element.anyObject(choices);
    String first = named("Function<" + from.type + ", " + via.type + ">", () -> mapper(from, via));
    String second = named("Function<" + via.type + ", " + to.type + ">", () -> mapper(via, to));
    return choices.oneOf(first + ".andThen(" + second + ")", second + ".compose(" + first + ")");
  }

  String predicate(Element type) {
    if (!type.isPrimitive() && choices.oneIn(8)) {
      return choices.oneOf("Objects::nonNull", "Predicate.not(Objects::isNull)");
    }
    String interfaceName =
        type.isPrimitive() ? type.prefix() + "Predicate" : "Predicate<" + type.type + ">";
    if (!choices.oneIn(10)) {
      return asObject(interfaceName, test(type));
    }
    String named = named(interfaceName, () -> test(type));
    return switch (choices.below(3)) {
      case 0 -> named;
      case 1 -> named + ".negate()";
      default -> named + choices.oneOf(".and(", ".or(") + predicate(type) + ")";
    };
  }

  private String test(Element type) {
    String name = freshName();
    String test =
        "(" + number(type.toInt(name)) + ")" + choices.oneOf(" % 2 == 0", " < 3", " > 1", " != 2");
    return lambda(type, name, test);
  }

  String consumer(Element type) {
    String name = freshName();
    // Under the strategies that may drop callbacks only the result is compared.
    return name
        + " -> see("
        + names++
        + ", "
        + (choices.oneIn(3) ? number(type.toInt(name)) : name)
        + ")";
  }

  String operator(Element type) {
    if (type == Element.BOX && choices.oneIn(3)) {
      return "Integer::sum";
    }
    String left = freshName();
    String right = freshName();
    String both = "(" + type.toInt(left) + " * 3 + " + type.toInt(right) + ") % 11";
    String result = choices.oneIn(5) ? choices.oneOf(left, right) : value(type, number(both));
    return "(" + left + ", " + right + ") -> " + result;
  }

  /** A total order, since selections under the aggressive strategy rely on one. */
  String comparator(Element type) {
    if (choices.oneIn(10)) {
      return named("Comparator<" + type.type + ">", () -> comparator(type))
          + choices.oneOf("", ".reversed()");
    }
    if (type == Element.BOX && choices.oneIn(6)) {
      return "Comparator.<Integer, Integer>comparing(Integer::intValue, Integer::compareTo)";
    }
    if (type == Element.ENTRY && choices.oneIn(4)) {
      return "Map.Entry.<Integer, String>"
          + choices.oneOf(
              "comparingByKey()",
              "comparingByValue()",
              "comparingByKey(Comparator.reverseOrder())");
    }
    String name = freshName();
    String key = "(" + type.type + " " + name + ") -> ";
    String base =
        switch (choices.below(5)) {
          case 0 -> "Comparator.comparingInt(" + key + number(type.toInt(name)) + ")";
          case 1 ->
              "Comparator.comparing("
                  + key
                  + "(String) ("
                  + value(Element.STRING, number(type.toInt(name)))
                  + "))";
          case 2 ->
              "Comparator.comparing("
                  + key
                  + type.toInt(name)
                  + " % 2, Comparator.<Integer>reverseOrder())";
          case 3 ->
              type.isComparable()
                  ? "Comparator.<" + type.type + ">naturalOrder()"
                  : "Comparator.comparingLong(" + key + type.toInt(name) + ")";
          default ->
              "((Comparator<"
                  + type.type
                  + ">) ("
                  + name
                  + ", other) -> Integer.compare("
                  + type.toInt(name)
                  + ", "
                  + type.toInt("other")
                  + "))";
        };
    return switch (choices.below(6)) {
      case 3 -> base + ".reversed()";
      case 4 -> base + ".thenComparing(" + comparator(type) + ")";
      case 5 -> "Comparator.<" + type.type + ">nullsLast(" + base + ")";
      default -> base;
    };
  }

  private String asObject(String type, String function) {
    if (!choices.oneIn(8)) {
      return function;
    }
    return argument(
        type, "(" + type + ") " + (loud && choices.oneIn(8) ? "null" : "(" + function + ")"));
  }

  private String lambda(Element parameter, String name, String result) {
    return switch (choices.below(10)) {
      case 7 -> "(" + parameter.type + " " + name + ") -> { return " + result + "; }";
      case 8 ->
          name + " -> { if (captured > 5) { return " + result + "; } return " + result + "; }";
      case 9 ->
          name
              + " -> { try { return "
              + result
              + "; } finally { "
              + (loud ? "see(\"finally\", 0);" : "")
              + " } }";
      default -> name + " -> " + result;
    };
  }
}
