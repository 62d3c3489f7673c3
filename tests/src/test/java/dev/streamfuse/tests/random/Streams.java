package dev.streamfuse.tests.random;

import java.util.Collections;
import java.util.Locale;

/** Writes random stream expressions: a source and its intermediate operations. */
final class Streams {
  /** The text of a stream expression, and the type of its elements. */
  record Typed(String text, Element element) {
    Typed then(String call) {
      return new Typed(text + "." + call, element);
    }

    Typed then(String call, Element result) {
      return new Typed(text + "." + call, result);
    }
  }

  private static final int DEEPEST = 2;

  private final Choices choices;
  private final Functions functions;
  private final Mode mode;

  Streams(Choices choices, Functions functions, Mode mode) {
    this.choices = choices;
    this.functions = functions;
    this.mode = mode;
  }

  /** The seed is an int expression that the source may use. */
  Typed any(String seed, int depth) {
    Typed stream = source(Element.any(choices), seed, depth);
    for (int stages = choices.below(depth == 0 ? 5 : 3); stages > 0; stages--) {
      stream = operation(stream, depth);
    }
    return stream;
  }

  String of(Element element, String seed, int depth) {
    Typed stream = any(seed, depth);
    return (stream.element() == element ? stream : map(stream, element)).text();
  }

  private Typed source(Element element, String seed, int depth) {
    String name = functions.freshName();
    String first = element.fromInt(seed);
    String next = name + " -> " + element.fromInt(functions.number(element.toInt(name)));
    String text =
        switch (choices.below(16)) {
          case 0, 1 -> "Arrays.stream(" + array(element) + ")";
          case 2 ->
              "Arrays.stream("
                  + array(element)
                  + ", "
                  + (choices.below(4) - 1)
                  + ", "
                  + choices.below(5)
                  + ")";
          case 3 ->
              element.factory(
                  "of("
                      + String.join(", ", Collections.nCopies(1 + choices.below(5), first))
                      + ")");
          case 4 -> choices.oneIn(2) ? element.factory("empty()") : single(element, seed);
          case 5 ->
              element.factory(
                  "iterate(" + first + ", " + next + ").limit(" + choices.below(6) + ")");
          case 6 ->
              element.factory(
                  "iterate("
                      + first
                      + ", "
                      + functions.predicate(element)
                      + ", "
                      + next
                      + ").limit(7)");
          case 7 ->
              element.factory(
                  "generate(() -> " + element.fromInt(functions.number(seed)) + ").limit(3)");
          case 8 ->
              depth < DEEPEST
                  ? element.factory(
                      "concat("
                          + of(element, seed, depth + 1)
                          + ", "
                          + of(element, seed, depth + 1)
                          + ")")
                  : single(element, seed);
          case 14, 15 -> depth < DEEPEST ? crossing(element, seed, depth) : single(element, seed);
          default -> element.isPrimitive() ? numbers(element, seed) : collection(element);
        };
    return new Typed(text, element);
  }

  /** A stream that comes out of a method, a branch or a library. */
  private String crossing(Element element, String seed, int depth) {
    return switch (choices.below(8)) {
      case 7 ->
          element.factory(
              "concat(%s(%s), %1$s(3))"
                  .formatted(returning(Element.INT, element, depth), functions.number(seed)));
      case 0, 1, 2 -> returning(Element.INT, element, depth) + "(" + functions.number(seed) + ")";
      case 3 ->
          "((%s) %% 2 == 0 ? %s : %s)"
              .formatted(
                  functions.number(seed),
                  of(element, seed, depth + 1),
                  of(element, seed, depth + 1));
      case 4 ->
          "Streams.concat(%s, %s)"
              .formatted(of(element, seed, depth + 1), of(element, seed, depth + 1));
      default ->
          (!element.isPrimitive() && choices.oneIn(4)
                  ? "Elsewhere.ofOtherLibrary("
                  : "Elsewhere.made(")
              + of(element, seed, depth + 1)
              + ")";
    };
  }

  /** The name of a new private method that returns a pipeline. */
  private String returning(Element from, Element to, int depth) {
    String parameter = functions.freshName();
    String body = functions.inMember(() -> returns(to, from.toInt(parameter), depth + 1));
    return functions.members.declare(
        to.streamType(), "(%s %s) { %s }".formatted(from.type, parameter, body));
  }

  /** Statements that end in the return of a stream, on every path. */
  private String returns(Element element, String seed, int depth) {
    String local = functions.freshName();
    return switch (choices.oneIn(4) ? choices.below(9) : 0) {
      case 4, 5 ->
          "int %s = %s; %s"
              .formatted(local, functions.number(seed), returns(element, local, depth));
      case 6 ->
          choices
              .oneOf("if (%s > 1) { %s } %s", "if (%s > 1) { %s } else { %s }")
              .formatted(
                  functions.number(seed),
                  returns(element, seed, DEEPEST),
                  returns(element, seed, depth));
      case 7, 8 ->
          held(local, new Typed(of(element, seed, depth), element), seed)
              + "return %s;"
                  .formatted(choices.oneIn(2) ? local : extended(new Typed(local, element)));
      default -> "return " + of(element, seed, depth) + ";";
    };
  }

  /** Statements that build a stream in a variable, over branches. */
  String held(String name, Typed start, String seed) {
    Element element = start.element();
    String between = functions.freshName();
    String text =
        choices.oneIn(12)
            ? "%s %s; if (%s > 1) %2$s = %s; else %2$s = %s; "
                .formatted(
                    element.streamType(),
                    name,
                    functions.number(seed),
                    start.text(),
                    of(element, seed, DEEPEST))
            : "var %s = %s; ".formatted(name, start.text());
    text += "int %s = %s; ".formatted(between, functions.number(seed));
    Typed held = new Typed(name, element);
    while (choices.oneIn(3)) {
      text +=
          "if (%s %s) %s = %s; "
              .formatted(between, choices.oneOf("> 1", "< 2"), name, extended(held));
      text += choices.oneIn(3) ? "else %s = %s; ".formatted(name, extended(held)) : "";
    }
    return text;
  }

  /** One more operation on a stream, and a second if that changes the type of the elements. */
  String extended(Typed stream) {
    Typed longer = operation(stream, 1);
    return (longer.element() == stream.element() ? longer : map(longer, stream.element())).text();
  }

  private String array(Element element) {
    return "Data."
        + element.name().toLowerCase(Locale.ROOT)
        + "Array("
        + choices.below(Data.DATA_SETS)
        + ")";
  }

  private String single(Element element, String seed) {
    String value = functions.value(element, seed);
    return element.isPrimitive()
        ? "Optional" + element.prefix() + ".of(" + value + ").stream()"
        : choices.oneOf(
            element.factory("ofNullable(" + value + ")"),
            "Optional.<"
                + element.type
                + ">ofNullable("
                + value
                + ").filter("
                + functions.predicate(element)
                + ").stream()");
  }

  private String numbers(Element element, String seed) {
    String range = choices.oneOf("range(", "rangeClosed(");
    String bounds =
        choices.oneOf(
            "0, 5",
            seed + " % 5, 4",
            "2, " + seed + " % 7",
            "captured, captured + 1",
            "Integer.MAX_VALUE - captured, Integer.MAX_VALUE");
    return switch (element) {
      case INT ->
          choices.oneIn(3)
              ? choices.oneOf(
                  "\"abca\".chars()",
                  "\"a\\ud83d\\ude00b\".codePoints()",
                  "\"ab\".codePoints()",
                  "new StringBuilder(\"ab\").chars()",
                  "new StringBuffer(\"a\\ud83d\\ude00\").codePoints()",
                  "UnknownCollections.characters(\"aba\").chars()",
                  "UnknownCollections.characters(\"\\ud83da\\ud83d\\ude00\").codePoints()",
                  "BitSet.valueOf(new long[] {" + seed + " & 29, 1}).stream()")
              : "IntStream." + range + bounds + ")";
      case LONG -> "LongStream." + range + bounds + ")";
      default -> "IntStream." + range + bounds + ").asDoubleStream()";
    };
  }

  private String collection(Element element) {
    if (element == Element.STRING && choices.oneIn(6)) {
      return choices.oneOf("\"a\\nbc\"", "\"\"", "\"\\r\\n\\rabc\\n\\n\"") + ".lines()";
    }
    boolean isList = choices.oneIn(2);
    int kinds =
        isList ? Data.LIST_KINDS : mode.allowsBrokenContracts() ? Data.ALL_KINDS : Data.SOUND_KINDS;
    String collection =
        "Data."
            + (isList ? "list(" : "collection(")
            + choices.below(kinds)
            + ", "
            + array(element)
            + ")";
    return switch (choices.below(12)) {
      case 7 ->
          (choices.oneIn(2) ? "Data.asAbstract(" + collection + ")" : collection) + ".stream()";
      case 5 -> "OwnStreams.declared(" + collection + ").stream()";
      case 6 -> "Data.asSet(" + collection + ").stream()";
      case 9 ->
          "Streams.stream((Iterable<%s>) %s%s)"
              .formatted(element.type, collection, choices.oneOf("", "::iterator"));
      case 10 -> "StreamSupport.stream(" + collection + ".spliterator(), false)";
      case 11 -> "Data.foreign(" + collection + ")";
      default -> collection + ".stream()";
    };
  }

  Typed map(Typed stream, Element to) {
    Element from = stream.element();
    if (!from.isPrimitive() && !to.isPrimitive()) {
      return stream.then("<" + to.type + ">map(" + functions.function(from, to) + ")", to);
    }
    String method =
        from == to ? "map" : to.isPrimitive() ? "mapTo" + to.prefix() : "<" + to.type + ">mapToObj";
    return stream.then(method + "(" + functions.mapper(from, to) + ")", to);
  }

  private Typed operation(Typed stream, int depth) {
    Element element = stream.element();
    return switch (choices.below(19)) {
      case 0, 1 -> stream.then("filter(" + functions.predicate(element) + ")");
      case 2, 3, 4 -> map(stream, Element.any(choices));
      case 5 ->
          mode.keepsEffects() ? stream.then("peek(" + functions.consumer(element) + ")") : stream;
      case 6, 7 -> stream.then("limit(" + functions.count() + ")");
      case 8 -> stream.then("skip(" + functions.count() + ")");
      case 9 ->
          stream.then(
              choices.oneOf("takeWhile(", "dropWhile(") + functions.predicate(element) + ")");
      case 10 -> stream.then("distinct()");
      case 11, 12 -> sorted(stream);
      case 13 -> convert(stream);
      case 14 -> mapMulti(stream);
      case 15 -> boundary(stream);
      case 17 -> choices.oneIn(3) && !element.isPrimitive() ? throughLists(stream) : stream;
      default -> depth < DEEPEST ? flatMap(stream, depth) : stream;
    };
  }

  Typed sorted(Typed stream) {
    Element element = stream.element();
    boolean natural = element.isPrimitive() || (element.isComparable() && choices.oneIn(2));
    return stream.then("sorted(" + (natural ? "" : functions.comparator(element)) + ")");
  }

  private Typed throughLists(Typed stream) {
    String name = functions.freshName();
    return stream.then(
        "<List<%3$s>>map(%s -> new ArrayList<>(Collections.nCopies(%s & 1, %1$s))).<%s>flatMap(List::stream)"
            .formatted(name, stream.element().toInt(name), stream.element().type));
  }

  private Typed convert(Typed stream) {
    return switch (stream.element()) {
      case INT ->
          choices.oneIn(3)
              ? stream.then("asLongStream()", Element.LONG)
              : stream.then("boxed()", Element.BOX);
      case LONG -> stream.then("asDoubleStream()", Element.DOUBLE);
      default ->
          stream.then(choices.oneOf("sequential()", "unordered()", "parallel().sequential()"));
    };
  }

  private Typed boundary(Typed stream) {
    return stream.element().isPrimitive()
        ? new Typed("Arrays.stream(" + stream.text() + ".toArray())", stream.element())
        : stream.then(choices.oneOf("toList()", "collect(Collectors.toList())") + ".stream()");
  }

  private Typed flatMap(Typed stream, int depth) {
    Element from = stream.element();
    Element to = from.isPrimitive() ? from : Element.any(choices);
    String method =
        from.isPrimitive()
            ? "flatMap"
            : to.isPrimitive() ? "flatMapTo" + to.prefix() : "<" + to.type + ">flatMap";
    return stream.then(method + "(" + streamMapper(from, to, depth) + ")", to);
  }

  String streamMapper(Element from, Element to, int depth) {
    if (choices.oneIn(8)) {
      return Members.CLASS + "::" + returning(from, to, depth);
    }
    String name = functions.freshName();
    String seed = from.toInt(name);
    String inner = of(to, seed, depth + 1);
    return name
        + " -> "
        + switch (choices.below(9)) {
          case 5 ->
              seed
                  + " % 2 == 0 ? "
                  + choices.oneOf("null", to.factory("empty()"), of(to, "1", DEEPEST))
                  + " : "
                  + inner;
          case 6 ->
              "{ if (" + functions.number(seed) + " > 2) { return null; } return " + inner + "; }";
          case 7 -> mode.keepsEffects() ? inner + ".onClose(() -> see(\"close\", 0))" : inner;
          default -> inner;
        };
  }

  private Typed mapMulti(Typed stream) {
    Element element = stream.element();
    String name = functions.freshName();
    String sink = functions.freshName();
    String index = functions.freshName();
    String push =
        sink
            + ".accept("
            + element.fromInt(functions.number(element.toInt(name) + " + " + index))
            + ");";
    String body =
        choices.oneOf(
            push,
            push + push,
            "try { " + push + " } catch (IllegalStateException " + name + "e) { }");
    String method = element.isPrimitive() ? "mapMulti" : "<" + element.type + ">mapMulti";
    return stream.then(
        method
            + "(("
            + name
            + ", "
            + sink
            + ") -> { for (int "
            + index
            + " = 0; "
            + index
            + " < 2; "
            + index
            + "++) { "
            + body
            + " } })");
  }
}
