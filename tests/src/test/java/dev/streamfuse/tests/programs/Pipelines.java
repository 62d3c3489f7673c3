package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.random.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes streams: sources, stages, and the variables and methods that they pass through. */
final class Pipelines {
  /** The text of a stream or an Optional, and the kind of its elements. */
  record Typed(String text, Kind kind) {
    Typed then(String call) {
      return then(call, kind);
    }

    Typed then(String call, Kind result) {
      return new Typed(text + "." + call, result);
    }
  }

  static final String GUAVA = "com.google.common.collect.";

  private final Draft draft;

  Pipelines(Draft draft) {
    this.draft = draft;
  }

  Typed any(Scope scope) {
    Typed stream = source(draft.anyKind(), scope);
    for (int stages = draft.choices.below(4); stages > 0; stages--) {
      stream = stage(stream, scope);
    }
    return stream;
  }

  String of(Kind kind, Scope scope) {
    Typed stream = source(kind, scope);
    return (draft.choices.oneIn(3) ? stream : sameKind(stream, scope)).text();
  }

  String collected(Typed stream) {
    return boxed(stream).text()
        + (draft.since(16) && !draft.choices.oneIn(3)
            ? ".toList()"
            : ".collect(Collectors.toList())");
  }

  static Typed boxed(Typed stream) {
    return stream.kind() == Kind.INT ? stream.then("boxed()", Kind.BOX) : stream;
  }

  private Typed source(Kind kind, Scope scope) {
    Scope.Prelude prelude = scope.prelude();
    // A lambda may run twice, and then fails on a stream that it has captured.
    if (prelude != null
        && (!prelude.captured() || (draft.hasEffects && draft.choices.oneIn(4)))
        && draft.nests(3)) {
      return new Typed(variable(kind, prelude), kind);
    } else if (draft.nests(6)) {
      return new Typed(composed(kind, scope), kind);
    }
    return new Typed(kind == Kind.INT ? numbers(scope) : objects(kind, scope), kind);
  }

  private String variable(Kind kind, Scope.Prelude prelude) {
    String name = draft.name("stream");
    Scope scope = prelude.scope();
    String declaration = kind.streamType() + " " + name;
    prelude
        .lines()
        .add(
            draft.choices.oneIn(5)
                ? "%s;\nif (%s) %s = %s; else %3$s = %s;\n"
                    .formatted(
                        declaration,
                        draft.numbers.test(scope),
                        name,
                        of(kind, scope),
                        of(kind, scope))
                : "%s = %s;\n".formatted(declaration, of(kind, scope)));
    while (!prelude.captured() && draft.choices.oneIn(4)) {
      Typed held = new Typed(name, kind);
      String test = draft.numbers.test(scope);
      String longer = sameKind(held, scope).text();
      String otherwise =
          draft.choices.oneIn(3)
              ? " else " + name + " = " + sameKind(held, scope).text() + ";"
              : "";
      prelude.lines().add("if (%s) %s = %s;%s\n".formatted(test, name, longer, otherwise));
    }
    return name;
  }

  private String composed(Kind kind, Scope scope) {
    return switch (draft.choices.below(8)) {
      case 0, 1, 2 -> returned(kind, scope);
      case 7 -> {
        String method = producer(kind, scope);
        yield "%sconcat(%s(1), %s(%s))"
            .formatted(
                kind.factory(),
                method,
                method.startsWith(scope.home().name + ".") ? method : producer(kind, scope),
                draft.numbers.any(scope));
      }
      case 3 ->
          "(%s ? %s : %s)".formatted(draft.numbers.test(scope), of(kind, scope), of(kind, scope));
      case 4 -> "%sconcat(%s, %s)".formatted(kind.factory(), of(kind, scope), of(kind, scope));
      case 5 -> "%sStreams.concat(%s, %s)".formatted(GUAVA, of(kind, scope), of(kind, scope));
      default ->
          (kind != Kind.INT && draft.choices.oneIn(2) ? "Kit.otherLibrary(" : "Kit.elsewhere(")
              + of(kind, scope)
              + ")";
    };
  }

  private String returned(Kind kind, Scope scope) {
    return "%s(%s)".formatted(producer(kind, scope), draft.numbers.any(scope));
  }

  /** The qualified name of a new method that returns a pipeline. Most are private. */
  private String producer(Kind kind, Scope outer) {
    String name = draft.name("m");
    String parameter = draft.name("v");
    ClassBody home = outer.home();
    boolean isStatic = !draft.choices.oneIn(3);
    Scope scope = (isStatic ? Scope.ofStatic(home) : Scope.ofInstance(home)).with(parameter);

    String modifiers =
        draft.choices.oneOf("private ", "private ", "private ", "", "private synchronized ")
            + (isStatic ? "static " : "");
    home.declare(
        "%s%s %s(int %s) {\n%s}"
            .formatted(modifiers, kind.streamType(), name, parameter, returns(kind, scope)));
    return (isStatic ? home.name : Places.instance(outer)) + "." + name;
  }

  /** Statements that end in the return of a stream, on every path. */
  private String returns(Kind kind, Scope scope) {
    String local = draft.name("v");
    List<String> lines = new ArrayList<>();
    String last =
        switch (draft.choices.below(11)) {
          case 3 ->
              "int %s = %s;\n%s"
                  .formatted(local, draft.numbers.any(scope), returns(kind, scope.with(local)));
          case 2 ->
              "int %s;\nif (%s) {\n%1$s = 1;\n%s}\n%1$s = 2;\n%s"
                  .formatted(
                      local,
                      draft.numbers.test(scope),
                      returns(kind, scope.with(local)),
                      returns(kind, scope.with(local)));
          case 4 -> {
            Kind held = draft.objectKind();
            yield "%s %s = %s;\n%s"
                .formatted(
                    held.type,
                    local,
                    draft.callbacks.value(held, scope),
                    returns(kind, scope.with(held.toInt(local))));
          }
          case 5, 6 ->
              draft
                  .choices
                  .oneOf("if (%s) {\n%s}\n%s", "if (%s) {\n%s} else {\n%s}\n")
                  .formatted(draft.numbers.test(scope), returns(kind, scope), returns(kind, scope));
          case 7 -> "return " + variable(kind, new Scope.Prelude(lines, scope, false)) + ";\n";
          case 8 -> "return " + of(kind, scope.after(lines)) + ";\n";
          default -> "return " + of(kind, scope) + ";\n";
        };
    return String.join("", lines) + last;
  }

  private String numbers(Scope scope) {
    return switch (draft.choices.below(9)) {
      case 0, 1 -> "IntStream.range(0, 3)";
      case 2, 3 -> "IntStream.rangeClosed(0, " + draft.numbers.count(scope) + ")";
      case 4 ->
          "IntStream.of(%s, %s)".formatted(draft.numbers.any(scope), draft.numbers.any(scope));
      case 5 ->
          "LongStream.range(%s, 5L).limit(%s).mapToInt(Math::toIntExact)"
              .formatted(draft.numbers.count(scope), draft.numbers.count(scope));
      case 6 -> "Arrays.stream(new int[] {3, %s, 1})".formatted(draft.numbers.any(scope));
      case 7 ->
          "BitSet.valueOf(new long[] {%s + 4}).stream()".formatted(draft.numbers.count(scope));
      default ->
          draft.choices.oneOf("\"ab\"", "new StringBuilder(\"ab\")", "Kit.characters(\"ab\")")
              + draft.choices.oneOf(".chars()", ".codePoints()");
    };
  }

  private String objects(Kind kind, Scope scope) {
    int form = draft.choices.below(12);
    if (kind.isValue() && form < 6) {
      return "Kit.%s(%d).stream()"
          .formatted(kind == Kind.BOX ? "boxes" : "strings", draft.choices.below(Data.SOUND_KINDS));
    } else if (kind == Kind.LEVEL && form < 6) {
      return "Arrays.stream(Main.Level.values())";
    } else if (kind == Kind.STRING && form == 6 && draft.since(11)) {
      return "\"a\\n\\nbc\\r\\nd\".lines()";
    } else if (form == 8) {
      return "%sgenerate(() -> %s).limit(2)"
          .formatted(kind.factory(), draft.callbacks.value(kind, scope.inLambda()));
    }
    String both = draft.callbacks.value(kind, scope) + ", " + kind.fromInt("3");
    String list =
        "Kit.<%s>list(%d, %s)".formatted(kind.type, draft.choices.below(Data.LIST_KINDS), both);
    return switch (form) {
      case 7 -> kind.factory() + "of(" + both + ")";
      case 9 -> GUAVA + "Streams.stream((Iterable<" + kind.type + ">) " + list + ")";
      case 10 ->
          "StreamSupport.stream(Arrays.<%s>asList(%s).spliterator(), false)"
              .formatted(kind.type, both);
      case 11 -> draft.choices.oneOf("Kit.elsewhere(", "Kit.otherLibrary(") + list + ".stream())";
      default -> list + ".stream()";
    };
  }

  Typed map(Typed stream, Kind to, Scope scope) {
    Kind from = stream.kind();
    String typed = "<" + to.type + ">";
    String method =
        to == Kind.INT
            ? from == Kind.INT ? "map" : "mapToInt"
            : draft.choices.oneOf(typed, typed, "") + (from == Kind.INT ? "mapToObj" : "map");
    return stream.then(method + "(" + draft.callbacks.mapper(from, to, scope) + ")", to);
  }

  private Typed stage(Typed stream, Scope scope) {
    return switch (draft.choices.below(9)) {
      case 0, 1 -> map(stream, draft.anyKind(), scope);
      case 2 -> map(stream, draft.choices.oneIn(2) ? Kind.INT : Kind.BOX, scope);
      case 3 -> new Typed(collected(stream) + ".stream()", boxed(stream).kind());
      case 4 -> draft.nests(1) ? flatMap(boxed(stream), scope) : stream;
      default -> sameKind(stream, scope);
    };
  }

  private Typed flatMap(Typed stream, Scope scope) {
    Kind to = draft.anyKind();
    Function<Scope, String> inner = at -> draft.choices.oneIn(4) ? returned(to, at) : of(to, at);
    String method = to == Kind.INT ? "flatMapToInt(" : "<" + to.type + ">flatMap(";
    return stream.then(
        method + draft.callbacks.function(stream.kind(), to.streamType(), scope, inner) + ")", to);
  }

  private Typed sameKind(Typed stream, Scope scope) {
    Kind kind = stream.kind();
    return switch (draft.choices.below(11)) {
      case 0, 1 -> stream.then("filter(" + draft.callbacks.predicate(kind, scope) + ")");
      case 2, 3 -> map(stream, kind, scope);
      case 4, 5 -> stream.then("limit(" + draft.numbers.count(scope) + ")");
      case 6 ->
          stream.then(
              "skip(%s).limit(%s)"
                  .formatted(draft.numbers.count(scope), draft.numbers.count(scope)));
      case 7 ->
          draft.hasEffects
              ? stream.then("peek(" + draft.callbacks.consumer(kind, scope) + ")")
              : stream;
      case 8 ->
          stream.then(
              kind == Kind.INT
                  ? "sorted()"
                  : "sorted(" + draft.callbacks.comparator(kind, scope) + ")");
      case 9 ->
          kind.isValue() ? stream.then(draft.choices.oneOf("distinct()", "sorted()")) : stream;
      default ->
          draft.since(9)
              ? stream.then(
                  draft.choices.oneOf("takeWhile(", "dropWhile(")
                      + draft.callbacks.predicate(kind, scope)
                      + ")")
              : stream;
    };
  }
}
