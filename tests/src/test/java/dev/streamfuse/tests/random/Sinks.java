package dev.streamfuse.tests.random;

/** Writes a random method body: a stream, its terminal, and what is done with the result. */
final class Sinks {
  private final Choices choices;
  private final Functions functions;
  private final Streams streams;
  private final Mode mode;

  Sinks(Choices choices, Mode mode) {
    this.choices = choices;
    this.mode = mode;
    functions = new Functions(choices, mode);
    streams = new Streams(choices, functions, mode);
  }

  String body() {
    String statements = statements();
    return functions.members.after("int captured = Data.two(); " + functions.locals() + statements);
  }

  private String statements() {
    String start = "";
    if (choices.oneIn(12)) {
      Element element = Element.anyObject(choices);
      return "return " + optionalTail(optional(element, "captured"), element) + ";";
    }
    Streams.Typed stream = streams.any("captured", 0);
    if (choices.oneIn(7)) {
      start += streams.held("held", stream, "captured");
      stream = new Streams.Typed("held", stream.element());
    }
    Element element = stream.element();
    String list =
        stream.text()
            + (element.isPrimitive() ? ".boxed()" : "")
            + choices.oneOf(".toList()", ".collect(Collectors.toList())");
    String action = functions.consumer(element);
    String all = "StringBuilder out = new StringBuilder(); ";
    return start
        + switch (choices.below(20)) {
          case 15 -> "return Elsewhere." + handedOn(stream) + ";";
          case 16 ->
              mode.keepsEffects()
                  ? stream.text() + ".forEach(" + action + "); return null;"
                  : all + stream.text() + ".forEachOrdered(out::append); return out;";
          case 17 -> all + list + ".forEach(each -> out.append(each)); return out;";
          case 18 -> "return " + list + choices.oneOf(".size();", ".isEmpty();");
          case 19 -> loop(list, element);
          default -> "return " + terminal(stream) + ";";
        };
  }

  private String handedOn(Streams.Typed stream) {
    String receiver =
        stream.element().isPrimitive()
            ? choices.oneOf("drain", "pullOne")
            : choices.oneOf("drain", "pullOne", "count");
    return receiver + "(" + stream.text() + ")";
  }

  private String loop(String list, Element element) {
    String jump = choices.oneOf("break", "continue", "return total");
    return "int total = 0; for ("
        + element.type
        + " each : "
        + list
        + ") { if ("
        + element.toInt("each")
        + " == 3) "
        + jump
        + "; total += "
        + functions.number(element.toInt("each"))
        + "; } return total;";
  }

  private String terminal(Streams.Typed stream) {
    Element element = stream.element();
    String start = stream.text() + ".";
    String zero = element.fromInt("1");
    return switch (choices.below(14)) {
      case 0 -> start + "count()" + choices.oneOf("", "", " > 0", " == 2");
      case 1 -> start + "toArray()";
      case 2 ->
          start
              + choices.oneOf("anyMatch(", "allMatch(", "noneMatch(")
              + functions.predicate(element)
              + ")";
      case 3 -> optionalTail(start + choices.oneOf("findFirst()", "findAny()"), element);
      case 4 -> optionalTail(start + "reduce(" + functions.operator(element) + ")", element);
      case 5 -> start + "reduce(" + zero + ", " + functions.operator(element) + ")";
      case 6 ->
          optionalTail(
              start
                  + choices.oneOf("min(", "max(")
                  + (element.isPrimitive() ? "" : functions.comparator(element))
                  + ")",
              element);
      case 7 ->
          start
              + "collect(StringBuilder::new, (all, each) -> all.append(each), StringBuilder::append)";
      case 8 ->
          streams.sorted(stream).text()
              + choices.oneOf(
                  ".findFirst()", ".limit(2).toArray()", ".skip(1).limit(captured).toArray()");
      default ->
          element.isPrimitive()
              ? start
                  + choices.oneOf("sum()", "average()", "summaryStatistics()", "boxed().toList()")
              : start + objectTerminal(element);
    };
  }

  private String objectTerminal(Element element) {
    return switch (choices.below(8)) {
      case 0 -> "toList()";
      case 1 ->
          "toArray("
              + choices.oneOf(
                  "Object[]::new",
                  "String[]::new",
                  "size -> new Object[" + functions.number("size") + "]")
              + ")";
      case 2 ->
          "reduce(0, (sum, each) -> sum + "
              + functions.number(element.toInt("each"))
              + ", Integer::sum)";
      default ->
          "collect(" + new RandomCollectors(choices, functions, streams).of(element, 0) + ")";
    };
  }

  private String optional(Element element, String seed) {
    String value = functions.value(element, functions.number(seed));
    String type = "Optional.<" + element.type + ">";
    return choices.oneOf(
        type + "ofNullable(" + value + ")",
        type + "of(" + value + ")",
        type + "empty()",
        "Data.<" + element.type + ">optional(" + value + ")");
  }

  private String optionalTail(String head, Element first) {
    String chain = head;
    Element element = first;
    for (int steps = element.isPrimitive() ? 0 : choices.below(4); steps > 0; steps--) {
      Element next = Element.anyObject(choices);
      String name = functions.freshName();
      switch (choices.below(4)) {
        case 0 -> chain += ".filter(" + functions.predicate(element) + ")";
        case 1 -> chain += ".or(() -> " + optional(element, "captured") + ")";
        case 2 -> {
          chain += ".<" + next.type + ">map(" + functions.function(element, next) + ")";
          element = next;
        }
        default -> {
          String seed = element.toInt(name);
          chain +=
              ".<"
                  + next.type
                  + ">flatMap("
                  + name
                  + " -> "
                  + seed
                  + " > 2 ? "
                  + optional(next, seed)
                  + " : "
                  + optional(next, "1")
                  + ")";
          element = next;
        }
      }
    }
    String other = element.fromInt(functions.number("captured"));
    return chain
        + choices.oneOf(
            "",
            ".isPresent()",
            ".isEmpty()",
            ".orElse(" + other + ")",
            ".orElseGet(() -> " + other + ")",
            ".orElseThrow()",
            ".orElseThrow(() -> new IllegalArgumentException(\"none\"))");
  }
}
