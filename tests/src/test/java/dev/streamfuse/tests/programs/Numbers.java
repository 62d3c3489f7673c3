package dev.streamfuse.tests.programs;

import java.util.List;

/** Writes int expressions: operands, effects, and the expressions that a pipeline may stand in. */
final class Numbers {
  private final Draft draft;

  Numbers(Draft draft) {
    this.draft = draft;
  }

  /** Mostly simple. Like all that this class writes, it can be an operand without parentheses. */
  String any(Scope scope) {
    if (draft.nests(9)) {
      return draft.choices.oneIn(2) ? context(scope, false) : withPipeline(scope);
    }
    String operand = operand(scope);
    return switch (draft.choices.below(8)) {
      case 3 -> "(" + operand + draft.choices.oneOf(" + ", " * ", " - ") + operand(scope) + ")";
      case 4, 5 ->
          draft.traces ? "Kit.see(\"" + draft.name("at") + "\", " + operand + ")" : operand;
      case 6, 7 -> draft.hasEffects ? effect(scope, operand) : operand;
      default -> operand;
    };
  }

  /** An expression with at least one pipeline or Optional chain in it. */
  String withPipeline(Scope scope) {
    if (draft.nests(3)) {
      return draft.choices.oneIn(2) ? draft.places.any(scope) : context(scope, true);
    }
    return draft.terminals.any(scope);
  }

  /** An argument such as a limit or a bound. It is never negative. */
  String count(Scope scope) {
    return switch (draft.choices.below(5)) {
      case 0 -> "2";
      case 1 -> field(scope);
      case 2 -> draft.nests(1) ? "(" + withPipeline(scope) + " & 3)" : "1";
      case 3 -> draft.nests(2) ? "(" + switchOf(scope, false) + " & 3)" : "0";
      default -> "(" + any(scope) + " & 3)";
    };
  }

  String test(Scope scope) {
    return any(scope) + draft.choices.oneOf(" > 0", " % 2 == 0", " != 2", " < 3");
  }

  String operand(Scope scope) {
    List<String> constants = scope.constants();
    return switch (draft.choices.below(10)) {
      case 5, 6 -> constants.isEmpty() ? "3" : draft.choices.oneOf(constants);
      case 7, 8 -> scope.variables().isEmpty() ? "2" : draft.choices.oneOf(scope.variables());
      case 9 -> field(scope);
      default -> constants.isEmpty() ? "1" : constants.get(constants.size() - 1);
    };
  }

  /** Reads a member, which from another class or package may take an accessor method. */
  private String field(Scope scope) {
    String name = draft.name("f");
    String modifier = scope.inInstance() && !draft.choices.oneIn(4) ? "" : "static ";
    int value = 1 + draft.choices.below(3);
    if (!draft.hasBase || !scope.home().equals(draft.main) || draft.choices.oneIn(3)) {
      scope.home().declare("%s%sint %s = %d;".formatted(draft.access(), modifier, name, value));
      return scope.home().name + (modifier.isEmpty() ? ".this." : ".") + name;
    } else if (scope.inInstance() && draft.choices.oneIn(2)) {
      draft.base.declare("protected int %s() { return %d; }".formatted(name, value));
      return "Main.super." + name + "()";
    }
    draft.base.declare("protected %sint %s = %d;".formatted(modifier, name, value));
    return name;
  }

  /** Reads, writes and failures, most of which do not look like one. */
  private String effect(Scope scope, String operand) {
    return switch (draft.choices.below(12)) {
      case 0, 1, 2 -> "(" + operand + " + Kit.state)";
      case 3, 4 -> "(" + operand + " + Kit.state++)";
      case 5 -> "(12 / (" + operand + " + Kit.ONE))";
      case 6 -> {
        String holder = draft.name("Holder");
        scope
            .home()
            .declare(
                "static class %s { static final int VALUE = Kit.see(\"init\", ++Kit.state); }"
                    .formatted(holder));
        yield "(" + operand + " + " + holder + ".VALUE)";
      }
      case 7 -> {
        scope
            .home()
            .declare("private static int endless(int n) { return n == 3 ? endless(n) : n; }");
        yield scope.home().name + ".endless(" + operand + ")";
      }
      case 8 -> "(" + operand + " + \"i\".toUpperCase().charAt(0) % 5)";
      case 9 -> "Kit.switchLocale(" + operand + ")";
      case 10 -> "(" + operand + " + Kit.CELLS[0])";
      default -> "(Kit.CELLS[0] += " + operand + ")";
    };
  }

  private String inner(Scope scope, boolean needsPipeline) {
    return needsPipeline ? withPipeline(scope) : any(scope);
  }

  private String context(Scope scope, boolean needsPipeline) {
    String name = draft.name("v");
    return switch (draft.choices.below(12)) {
      case 0 ->
          "(%s ? %s : %s)".formatted(test(scope), inner(scope, needsPipeline), operand(scope));
      case 1 -> "(Kit.OFF ? %s : %s)".formatted(inner(scope, needsPipeline), any(scope));
      case 2 -> "(%s && %s > 1 ? 1 : 0)".formatted(test(scope), inner(scope, needsPipeline));
      case 3 -> "(new int[] {%s, %s})[1]".formatted(operand(scope), inner(scope, needsPipeline));
      case 4 ->
          "new StringBuilder(\"s\" + %s + %s).length()"
              .formatted(operand(scope), inner(scope, needsPipeline));
      case 5 ->
          "(int) (%s * %s + %s)"
              .formatted(
                  operand(scope),
                  draft.choices.oneOf("2L", "1.5"),
                  draft.choices.oneIn(3)
                      ? inner(scope, needsPipeline)
                      : fragileSwitch(scope, needsPipeline));
      case 6 ->
          draft.since(16)
              ? "(Kit.hide(%s) instanceof Integer %s ? %s : 0)"
                  .formatted(
                      operand(scope), name, inner(scope.with(name + ".intValue()"), needsPipeline))
              : inner(scope, needsPipeline);
      case 7 -> "((IntSupplier) () -> " + lambdaBody(scope, needsPipeline) + ").getAsInt()";
      case 8, 9 ->
          "Kit.keep((IntSupplier & Serializable) () -> %s).getAsInt()"
              .formatted(lambdaBody(scope, needsPipeline));
      default -> switchOf(scope, needsPipeline);
    };
  }

  private String lambdaBody(Scope scope, boolean needsPipeline) {
    return needsPipeline && !draft.choices.oneIn(3)
        ? "{\n" + draft.statements.block(scope.inLambda(), "return") + "}"
        : inner(scope.inLambda(), needsPipeline);
  }

  /** javac empties the operand stack around a switch expression that has a handler in it. */
  String switchOf(Scope scope, boolean needsPipeline) {
    return switchOf(scope, needsPipeline, true);
  }

  /** For the places where javac itself fails on a handler, so that few programs are lost. */
  String fragileSwitch(Scope scope, boolean needsPipeline) {
    return switchOf(scope, needsPipeline, draft.choices.oneIn(8));
  }

  private String switchOf(Scope scope, boolean needsPipeline, boolean mayHandle) {
    if (!draft.since(14)) {
      return inner(scope, needsPipeline);
    }
    String selector = operand(scope);
    String body =
        needsPipeline ? draft.statements.block(scope, "yield") : "yield 0 + " + any(scope) + ";\n";
    String guarded =
        switch (draft.choices.below(mayHandle ? 4 : 1)) {
          case 1 ->
              "try {\n%s} catch (ArithmeticException %s) {\nyield 1;\n}\n"
                  .formatted(body, draft.name("e"));
          case 2 -> "synchronized (Kit.CELLS) {\n" + body + "}\n";
          case 3 -> "try {\n" + body + "} finally {\nKit.two();\n}\n";
          default -> body;
        };
    String first =
        draft.since(21) && draft.choices.oneIn(3)
            ? "Kit.hide(%s)) {\ncase Integer %s when %2$s == 0".formatted(selector, draft.name("v"))
            : selector + ") {\ncase 0";
    return "(switch (" + first + " -> 0;\ndefault -> {\n" + guarded + "}\n})";
  }
}
