package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.programs.Pipelines.Typed;

/** Writes what turns a stream or an Optional into an int: terminals, collectors and chains. */
final class Terminals {
  private final Draft draft;

  Terminals(Draft draft) {
    this.draft = draft;
  }

  String any(Scope scope) {
    if (draft.choices.oneIn(6)) {
      return chain(optional(draft.objectKind(), scope), scope);
    }
    Typed stream = draft.pipelines.any(scope);
    Typed objects = Pipelines.boxed(stream);
    Kind kind = objects.kind();
    return switch (draft.choices.below(13)) {
      case 0 -> "(int) " + stream.text() + ".count()";
      case 1, 2 ->
          (stream.kind() == Kind.INT ? stream : draft.pipelines.map(stream, Kind.INT, scope)).text()
              + ".sum()";
      case 3, 4 -> "Kit.show(" + draft.pipelines.collected(stream) + ")";
      case 5 -> draft.pipelines.collected(stream) + ".size()";
      case 6 ->
          "(%s.%sMatch(%s) ? 1 : 0)"
              .formatted(
                  stream.text(),
                  draft.choices.oneOf("any", "all", "none"),
                  draft.callbacks.predicate(stream.kind(), scope));
      case 7 -> chain(objects.then("findFirst()"), scope);
      case 8 ->
          chain(
              objects.then(
                  draft
                      .choices
                      .oneOf("min(%s)", "max(%s)", "sorted(%s).findFirst()")
                      .formatted(draft.callbacks.comparator(kind, scope))),
              scope);
      case 9 ->
          "Kit.show(%s.toArray(%s))"
              .formatted(
                  objects.text(),
                  draft.choices.oneOf("", kind.type.replaceAll("<.*", "") + "[]::new"));
      case 10 -> "Kit." + draft.choices.oneOf("drain(", "first(") + objects.text() + ")";
      default -> "Kit.show(" + objects.text() + ".collect(" + collector(kind, scope) + "))";
    };
  }

  /** A statement that is run for its effects. */
  String action(Scope scope) {
    if (!draft.hasEffects) {
      return "Kit.hide(" + any(scope) + ");\n";
    } else if (draft.choices.oneIn(4)) {
      String name = draft.name("v");
      String cells = draft.name("cells");
      String value = draft.numbers.switchOf(scope.inLambda().with(name), draft.nests(2));
      return "int[] %s = new int[3];\nArrays.setAll(%1$s, %s -> %s);\nKit.show(%1$s);\n"
          .formatted(cells, name, value);
    }
    boolean isOptional = draft.choices.oneIn(4);
    Typed all = isOptional ? optional(draft.objectKind(), scope) : draft.pipelines.any(scope);
    return all.text()
        + (isOptional ? ".ifPresent(" : ".forEach(")
        + draft.callbacks.consumer(all.kind(), scope)
        + ");\n";
  }

  private String collector(Kind kind, Scope scope) {
    String type = kind.type;
    return switch (draft.choices.below(8)) {
      case 0 ->
          "Collectors.<%s>summingInt(%s)"
              .formatted(type, draft.callbacks.mapper(kind, Kind.INT, scope));
      case 1 ->
          "Collectors.<%s, Integer, Integer>toMap(%s, %s, Integer::sum)"
              .formatted(type, key(kind, scope), key(kind, scope));
      case 2 -> Pipelines.GUAVA + "ImmutableList.<" + type + ">toImmutableList()";
      case 3 -> "Kit.<" + type + ">opaqueCollector()";
      case 4 ->
          draft.callbacks.named(
              "Collector<%s, ?, List<%1$s>>".formatted(type),
              scope,
              at ->
                  "Collector.<%s, List<%1$s>>of(ArrayList::new, List::add, Kit::joined)"
                      .formatted(type));
      case 5 -> "Collectors.<%s, Deque<%1$s>>toCollection(ArrayDeque::new)".formatted(type);
      default ->
          "Collectors.groupingBy((%s) %s, %s)"
              .formatted(kind.functionTo(Kind.BOX), key(kind, scope), collector(kind, scope));
    };
  }

  private String key(Kind kind, Scope scope) {
    return draft.callbacks.mapper(kind, Kind.BOX, scope);
  }

  private Typed optional(Kind kind, Scope scope) {
    String factory =
        draft.choices.oneOf(
            "Optional.<%s>of(%s)", "Optional.<%s>ofNullable(%s)", "Kit.<%s>maybe(%s)");
    return new Typed(factory.formatted(kind.type, draft.callbacks.value(kind, scope)), kind);
  }

  private String chain(Typed head, Scope scope) {
    Typed chain = head;
    for (int steps = draft.choices.below(3); steps > 0; steps--) {
      chain = step(chain, scope);
    }
    Kind kind = chain.kind();
    return switch (draft.choices.below(6)) {
      case 5 ->
          kind.toInt(
              chain.text()
                  + (draft.hasEffects
                      ? ".orElseThrow(" + failure() + ")"
                      : ".orElse(" + kind.fromInt("1") + ")"));
      case 0, 1 -> kind.toInt(chain.text() + ".orElse(" + draft.callbacks.value(kind, scope) + ")");
      case 2 ->
          kind.toInt(
              chain.text()
                  + ".orElseGet(() -> "
                  + draft.callbacks.value(kind, scope.inLambda())
                  + ")");
      case 3 -> "(" + chain.text() + ".isPresent() ? 1 : 0)";
      default -> "Kit.show(" + chain.text() + ")";
    };
  }

  /** A supplier of an exception whose class the verifier need not load. */
  private String failure() {
    String name = draft.name("Failure");
    draft.main.declare(
        "@SuppressWarnings(\"serial\") public static class %s extends RuntimeException {}"
            .formatted(name));
    return draft.choices.oneOf("() -> new Main.%s()", "Main.%s::new").formatted(name);
  }

  private Typed step(Typed chain, Scope scope) {
    Kind from = chain.kind();
    int step = draft.choices.below(draft.since(9) ? 5 : 4);
    if (step == 0) {
      return chain.then("filter(" + draft.callbacks.predicate(from, scope) + ")");
    } else if (step == 4) {
      return chain.then("or(() -> " + optional(from, scope.inLambda()).text() + ")");
    }
    Kind to = draft.objectKind();
    String call =
        step == 3
            ? "flatMap("
                + draft.callbacks.function(
                    from, "Optional<" + to.type + ">", scope, at -> optional(to, at).text())
            : "map(" + draft.callbacks.mapper(from, to, scope);
    return chain.then("<" + to.type + ">" + call + ")", to);
  }
}
