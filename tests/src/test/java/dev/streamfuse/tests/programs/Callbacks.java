package dev.streamfuse.tests.programs;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes functions: lambdas, every kind of method reference, and functions that have a name. */
final class Callbacks {
  private final Draft draft;

  Callbacks(Draft draft) {
    this.draft = draft;
  }

  String value(Kind kind, Scope scope) {
    return kind.fromInt(draft.numbers.any(kind == Kind.TASK ? scope.inLambda() : scope));
  }

  String mapper(Kind from, Kind to, Scope scope) {
    String type = from.functionTo(to);
    if (from != Kind.INT && to != Kind.INT && draft.choices.oneIn(16)) {
      String first = named(from.functionTo(Kind.BOX), scope, at -> plainMapper(from, Kind.BOX, at));
      String second = named(Kind.BOX.functionTo(to), scope, at -> plainMapper(Kind.BOX, to, at));
      return draft.choices.oneIn(2)
          ? "%s.<%s>compose(%s)".formatted(second, from.type, first)
          : "%s.<%s>andThen(%s)".formatted(first, to.type, second);
    }
    return dressed(type, scope, at -> plainMapper(from, to, at));
  }

  String predicate(Kind kind, Scope scope) {
    String type = kind == Kind.INT ? "IntPredicate" : "Predicate<" + kind.type + ">";
    Function<Scope, String> plain = at -> function(kind, "boolean", at, draft.numbers::test);
    if (!draft.choices.oneIn(10)) {
      return dressed(type, scope, plain);
    }
    String first = named(type, scope, plain);
    return draft.choices.oneIn(3)
        ? first + ".negate()"
        : first + draft.choices.oneOf(".and(", ".or(") + plain.apply(scope) + ")";
  }

  String consumer(Kind kind, Scope scope) {
    String name = draft.name("v");
    String number = draft.numbers.any(scope.inLambda().with(kind.toInt(name)));
    String action =
        switch (kind) {
          case ROW -> name + "[0] += " + number;
          case ENTRY -> name + ".setValue(" + number + " + 1)";
          default ->
              draft.choices.oneOf("Kit.state += %s", "Kit.see(\"each\", %s)").formatted(number);
        };
    return name + " -> " + action;
  }

  String comparator(Kind kind, Scope scope) {
    Function<Scope, String> plain =
        at ->
            "Comparator.<%s>comparingInt(%s)".formatted(kind.type, plainMapper(kind, Kind.INT, at));
    String first =
        draft.choices.oneIn(4)
            ? named("Comparator<" + kind.type + ">", scope, plain)
            : plain.apply(scope);
    return switch (draft.choices.below(4)) {
      case 2 -> first + ".reversed()";
      case 3 -> first + ".thenComparingInt(" + plainMapper(kind, Kind.INT, scope) + ")";
      default -> first;
    };
  }

  private String dressed(String type, Scope scope, Function<Scope, String> function) {
    return switch (draft.choices.below(14)) {
      case 11 -> named(type, scope, function);
      case 12 -> "Kit.keep((%s & Serializable) %s)".formatted(type, function.apply(scope));
      case 13 -> "(%s & Serializable) %s".formatted(type, function.apply(scope));
      default -> function.apply(scope);
    };
  }

  /** The name of a new local variable or private constant. */
  String named(String type, Scope scope, Function<Scope, String> value) {
    String name = draft.name("named");
    Scope.Prelude prelude = scope.prelude();
    if (prelude != null && !draft.choices.oneIn(3)) {
      prelude.lines().add("%s %s = %s;\n".formatted(type, name, value.apply(prelude.scope())));
      return name;
    }
    ClassBody home = scope.home();
    home.declare(
        "private static final %s %s = %s;"
            .formatted(type, name, value.apply(Scope.ofStatic(home))));
    return home.name + "." + name;
  }

  private String plainMapper(Kind from, Kind to, Scope scope) {
    String reference = draft.choices.oneIn(3) ? null : existing(from, to, scope);
    return reference != null ? reference : function(from, to.type, scope, at -> value(to, at));
  }

  /** A function that uses a method which the elements have anyway. */
  private @Nullable String existing(Kind from, Kind to, Scope scope) {
    String name = draft.name("v");
    if (to == Kind.INT || to == Kind.BOX) {
      return switch (from) {
        case INT, BOX -> draft.choices.oneIn(4) ? "Math::abs" : null;
        case STRING -> "String::length";
        case ROW -> "%s -> %1$s.clone()[0]".formatted(name);
        case TASK -> "IntSupplier::getAsInt";
        case ENTRY -> "Map.Entry::getValue";
        case LIST -> "List::size";
        case ITEM -> "Main.Item::size";
        case LEVEL -> "Enum::ordinal";
        case LEAF, TWIG -> inherited(from, scope);
      };
    } else if (from == Kind.INT || from == Kind.BOX) {
      return switch (to) {
        case STRING -> from == Kind.INT ? "Integer::toString" : "Object::toString";
        case ITEM, LEAF, TWIG -> to.type + "::new";
        default -> null;
      };
    } else if (from == to) {
      return switch (from) {
        case STRING -> "String::toUpperCase";
        case ROW -> draft.choices.oneOf("int[]::clone", name + " -> " + name + ".clone()");
        default -> name + " -> " + name;
      };
    }
    return null;
  }

  /** A method of the top-level class, which its subclasses override, hide or inherit. */
  private String inherited(Kind heir, Scope scope) {
    String method = draft.access() + "int " + draft.name("m");
    String name = method.substring(method.lastIndexOf(' ') + 1);
    scope.home().declare(method + "() { return 1; }");
    if (draft.choices.oneIn(2)) {
      (heir == Kind.LEAF ? draft.leaf : draft.twig).declare(method + "() { return id + 2; }");
    }
    return scope.home().name + "::" + name;
  }

  /** A lambda, or a reference to a new method. The result is written for the scope of its body. */
  String function(Kind from, String resultType, Scope scope, Function<Scope, String> result) {
    String name = draft.name("v");
    if (draft.choices.oneIn(5)) {
      return reference(from, name, resultType, scope, result);
    }
    Scope inside = scope.inLambda().with(from.toInt(name));
    if (draft.nests(14)) {
      String local = draft.name("v");
      return "%s -> {\nint %s;\n%sreturn %s;\n}"
          .formatted(
              name,
              local,
              draft.statements.blockInto(inside, local),
              result.apply(inside.with(local)));
    }
    return draft
        .choices
        .oneOf(
            "%s -> %s",
            "%s -> %s",
            "%s -> %s",
            "(%3$s %1$s) -> { return %2$s; }",
            "%s -> { try { return %s; } finally { Kit.two(); } }")
        .formatted(name, result.apply(inside), from.type);
  }

  private String reference(
      Kind from, String parameter, String resultType, Scope scope, Function<Scope, String> result) {
    String method = draft.name("m");
    boolean varargs = from.isValue() && draft.choices.oneIn(5);
    ClassBody home = scope.home();
    ClassBody self = scope.self();
    ClassBody owner = home;
    Scope inside = Scope.ofStatic(home);
    String modifiers = draft.access();
    String receiver;
    int form = draft.choices.below(5);
    if (form == 1) {
      inside = Scope.ofInstance(home);
      receiver = Places.instance(scope);
    } else if (form == 2 && self != null) {
      owner = self;
      inside = inside.inClass(self);
      modifiers =
          !self.isInterface
              ? modifiers
              : draft.since(9) ? draft.choices.oneOf("private ", "default ") : "default ";
      receiver = "this";
    } else if (form >= 3 && draft.hasBase && home.equals(draft.main)) {
      owner = draft.base;
      inside = Scope.ofStatic(draft.base);
      modifiers = scope.inInstance() ? "protected " : "protected static ";
      receiver = scope.inInstance() ? draft.choices.oneOf("Main.this", "Main.super") : "Base";
    } else {
      modifiers += "static ";
      receiver = home.name;
    }
    String body = result.apply(inside.with(from.toInt(varargs ? parameter + "[0]" : parameter)));
    owner.declare(
        "%s%s %s(%s%s %s) {\nreturn %s;\n}"
            .formatted(
                modifiers, resultType, method, from.type, varargs ? "..." : "", parameter, body));
    return receiver + "::" + method;
  }
}
