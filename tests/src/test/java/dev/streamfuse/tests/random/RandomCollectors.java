package dev.streamfuse.tests.random;

import java.util.List;

/** Writes random collectors, nested in every way. */
final class RandomCollectors {
  private static final int DEEPEST = 3;

  private final Choices choices;
  private final Functions functions;
  private final Streams streams;

  RandomCollectors(Choices choices, Functions functions, Streams streams) {
    this.choices = choices;
    this.functions = functions;
    this.streams = streams;
  }

  String of(Element element, int depth) {
    Element other = Element.anyObject(choices);
    String typed = "Collectors.<" + element.type + ">";
    int leaves = 10;
    return switch (choices.below(depth < DEEPEST ? 19 : leaves)) {
      case 0 ->
          typed
              + choices.oneOf(
                  "toList()",
                  "toSet()",
                  "toUnmodifiableList()",
                  "toUnmodifiableSet()",
                  "counting()");
      case 1 ->
          "Collectors.<"
              + element.type
              + ", Collection<"
              + element.type
              + ">>toCollection("
              + choices.oneOf(
                  "ArrayDeque::new",
                  "LinkedHashSet::new",
                  "() -> see(\"supply\", new ArrayList<>())")
              + ")";
      case 2 ->
          "Collectors.mapping("
              + function(element, Element.STRING)
              + ", Collectors.joining("
              + choices.oneOf("", "\",\"", "\",\", \"<\", \">\"")
              + "))";
      case 3 -> numeric(element);
      case 4 -> typed + choices.oneOf("minBy(", "maxBy(") + functions.comparator(element) + ")";
      case 5 ->
          typed
              + "reducing("
              + choices.oneOf("", element.fromInt("1") + ", ")
              + functions.operator(element)
              + ")";
      case 6 -> toMap(element, other);
      case 7 -> "Data.<" + element.type + ">loggingCollector()";
      case 8 -> guava(element, other);
      case 9 ->
          choices.oneIn(2)
              ? handMade(element)
              : functions.named(
                  "Collector<" + element.type + ", ?, String>", () -> handMade(element));
      case 10 ->
          "Collectors.mapping(" + function(element, other) + ", " + of(other, depth + 1) + ")";
      case 11 -> "Collectors.filtering(" + predicate(element) + ", " + of(element, depth + 1) + ")";
      case 12 ->
          "Collectors.flatMapping("
              + streamMapper(element, other)
              + ", "
              + of(other, depth + 1)
              + ")";
      case 13 ->
          "Collectors.collectingAndThen("
              + of(element, depth + 1)
              + ", "
              + choices.oneOf("Objects::toString", "Objects::isNull", "Optional::ofNullable")
              + ")";
      case 14 ->
          "Collectors.partitioningBy(" + predicate(element) + downstream(element, depth) + ")";
      case 15 ->
          "Collectors.teeing("
              + of(element, depth + 1)
              + ", "
              + of(element, depth + 1)
              + ", Data::pair)";
      case 16 ->
          "Collectors.groupingBy("
              + function(element, other)
              + ", LinkedHashMap::new, "
              + of(element, depth + 1)
              + ")";
      default ->
          "Collectors."
              + choices.oneOf("groupingBy(", "groupingBy(", "groupingByConcurrent(")
              + function(element, other)
              + downstream(element, depth)
              + ")";
    };
  }

  private String guava(Element element, Element key) {
    return switch (choices.below(3)) {
      case 0 -> "ImmutableList.<" + element.type + ">toImmutableList()";
      case 1 -> "ImmutableSet.<" + element.type + ">toImmutableSet()";
      default ->
          "ImmutableMap.<%s, %s, Integer>toImmutableMap(%s, %s%s)"
              .formatted(
                  element.type,
                  key.type,
                  functions.function(element, key),
                  functions.function(element, Element.BOX),
                  choices.oneIn(2) ? "" : ", " + functions.operator(Element.BOX));
    };
  }

  private String handMade(Element element) {
    String all = functions.freshName();
    String each = functions.freshName();
    return "Collector.<%s, StringBuilder, String>of(StringBuilder::new, (%s, %s) -> %2$s.append(%s), StringBuilder::append, StringBuilder::toString%s)"
        .formatted(
            element.type,
            all,
            each,
            functions.number(element.toInt(each)),
            choices.oneOf("", ", Collector.Characteristics.UNORDERED"));
  }

  private String downstream(Element element, int depth) {
    return choices.oneIn(3) ? "" : ", " + of(element, depth + 1);
  }

  private String numeric(Element element) {
    Element number = List.of(Element.INT, Element.LONG, Element.DOUBLE).get(choices.below(3));
    return "Collectors.<"
        + element.type
        + ">"
        + choices.oneOf("summing", "averaging", "summarizing")
        + number.prefix()
        + "("
        + functions.mapper(element, number)
        + ")";
  }

  private String toMap(Element element, Element key) {
    String method = choices.oneOf("toMap(", "toMap(", "toConcurrentMap(", "toUnmodifiableMap(");
    String merge = choices.oneIn(2) ? "" : ", " + functions.operator(Element.BOX);
    return "Collectors.<"
        + element.type
        + ", "
        + key.type
        + ", Integer>"
        + method
        + functions.function(element, key)
        + ", "
        + functions.function(element, Element.BOX)
        + merge
        + ")";
  }

  /** Declared parameter types keep inference across nested collectors simple. */
  private String function(Element from, Element to) {
    String name = functions.freshName();
    return "("
        + from.type
        + " "
        + name
        + ") -> ("
        + to.type
        + ") ("
        + functions.value(to, functions.number(from.toInt(name)))
        + ")";
  }

  private String predicate(Element element) {
    String name = functions.freshName();
    return "("
        + element.type
        + " "
        + name
        + ") -> ("
        + functions.number(element.toInt(name))
        + ") % 2 == 0";
  }

  private String streamMapper(Element from, Element to) {
    String name = functions.freshName();
    return "(" + from.type + " " + name + ") -> " + streams.of(to, from.toInt(name), 2);
  }
}
