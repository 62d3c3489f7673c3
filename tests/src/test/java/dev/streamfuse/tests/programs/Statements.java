package dev.streamfuse.tests.programs;

import java.util.ArrayList;
import java.util.List;

/** Writes blocks whose statements add to one int variable. */
final class Statements {
  /** A block's variable, and the statements that may leave the place at hand. */
  private record Frame(String total, List<String> jumps) {
    Frame inLoop(String label) {
      List<String> more =
          new ArrayList<>(
              List.of("break;", "continue;", "break " + label + ";", "continue " + label + ";"));
      more.addAll(jumps);
      return new Frame(total, more);
    }
  }

  private final Draft draft;

  Statements(Draft draft) {
    this.draft = draft;
  }

  /** Statements with a pipeline, which end in the keyword: return or yield. */
  String block(Scope scope, String keyword) {
    String total = draft.name("sum");
    String exit = keyword + " " + total + ";";
    return start(scope, new Frame(total, List.of(exit))) + exit + "\n";
  }

  /** The same for an initializer, which cannot be left early. */
  String blockInto(Scope scope, String target) {
    String total = draft.name("sum");
    return start(scope, new Frame(total, List.of())) + target + " = " + total + ";\n";
  }

  private String start(Scope outer, Frame frame) {
    Scope scope = outer.withVariable(frame.total());
    String text = "int " + frame.total() + " = 0;\n";
    if (draft.choices.oneIn(3)) {
      String local = draft.name("v");
      text += "long " + local + " = " + draft.numbers.operand(scope) + ";\n";
      scope = scope.with("(int) " + local);
    }
    if (draft.choices.oneIn(8)) {
      String unassigned = draft.name("unset");
      text += "int " + unassigned + ";\n";
      scope = scope.withVariable("(Kit.OFF ? " + unassigned + " : 1)");
    }
    if (draft.choices.oneIn(24)) {
      text += "Kit.Client " + draft.name("client") + " = Kit.client();\n";
    }
    text += withPipeline(scope, frame);
    return draft.nests(8) ? text + withPipeline(scope, frame) : text;
  }

  private String withPipeline(Scope outer, Frame frame) {
    List<String> prelude = new ArrayList<>();
    Scope scope = outer.after(prelude);
    String statement = draft.nests(4) ? around(scope, frame) : direct(scope, frame);
    return String.join("", prelude) + statement;
  }

  private String direct(Scope scope, Frame frame) {
    String total = frame.total();
    return switch (draft.choices.below(10)) {
      case 3, 4, 5, 6 -> loop(scope, frame);
      case 7 -> draft.terminals.action(scope);
      case 8 -> total + " = " + draft.numbers.withPipeline(scope) + ";\n";
      case 9 -> draft.choices.oneIn(24) ? lifetime(scope, frame) : header(scope, frame);
      default -> total + " += " + draft.numbers.withPipeline(scope) + ";\n";
    };
  }

  private String header(Scope scope, Frame frame) {
    String form =
        draft.choices.oneOf(
            "if (%s > 1) %s++;\n",
            "for (int %3$s = %1$s & 3; %3$s < 3; %3$s++) %2$s++;\n",
            "for (int %3$s = 0; %3$s < 2 && %1$s != 1; %3$s++) %2$s++;\n",
            "switch (%s) { case 1: %s++; break; default: }\n",
            "assert %s != 77 : %s;\n",
            "Kit.CELLS[1] = %s; %s += Kit.CELLS[1];\n");
    return form.formatted(draft.numbers.withPipeline(scope), frame.total(), draft.name("i"));
  }

  private String around(Scope scope, Frame frame) {
    String name = draft.name("v");
    return switch (draft.choices.below(7)) {
      case 0 ->
          "if (%s) {\n%s}\n"
              .formatted(
                  draft.choices.oneIn(3) ? "Kit.OFF" : draft.numbers.test(scope),
                  withPipeline(scope, frame));
      case 1 ->
          "for (int %s = 0; %1$s < 2; %1$s++) {\n%s}\n"
              .formatted(name, withPipeline(scope.withVariable(name), frame));
      case 2 ->
          "switch (%s) {\ncase 0: break;\ndefault:\n%s}\n"
              .formatted(draft.numbers.operand(scope), withPipeline(scope, frame));
      case 3 -> draft.places.localClass(scope, frame.total());
      // javac writes a finally block once for each way out.
      case 4 ->
          "try {\n%s} finally {\n%s}\n".formatted(simple(scope, frame), withPipeline(scope, frame));
      default -> guarded(scope, frame, withPipeline(scope, frame));
    };
  }

  private String guarded(Scope scope, Frame frame, String body) {
    String name = draft.name("v");
    String total = frame.total();
    String guarded =
        switch (draft.choices.below(5)) {
          case 0 ->
              "try {\n%s} catch (ArithmeticException %s) {\n%s += 100;\n}\n"
                  .formatted(body, name, total);
          case 1 -> "synchronized (Kit.CELLS) {\n" + body + "}\n";
          case 2 -> "try (Stream<String> %s = Kit.resource()) {\n%s}\n".formatted(name, body);
          default -> {
            String last =
                draft.hasEffects && draft.choices.oneIn(2)
                    ? "12 / (" + draft.numbers.operand(scope) + " & 1)"
                    : draft.numbers.any(scope);
            String inner = "try {\n%s} finally {\n%s += %s;\n}\n".formatted(body, total, last);
            yield draft.choices.oneIn(2)
                ? "try {\n%s} catch (ArithmeticException %s) {\n%s += 100;\n}\n"
                    .formatted(inner, name, total)
                : inner;
          }
        };
    return draft.choices.oneIn(4) ? guarded(scope, frame, guarded) : guarded;
  }

  private String simple(Scope scope, Frame frame) {
    String add = "%s = %1$s * 3 + %s;\n".formatted(frame.total(), draft.numbers.any(scope));
    return !frame.jumps().isEmpty() && draft.choices.oneIn(2)
        ? add
            + "if ("
            + draft.numbers.test(scope)
            + ") "
            + draft.choices.oneOf(frame.jumps())
            + "\n"
        : add;
  }

  private String loop(Scope scope, Frame frame) {
    Pipelines.Typed stream = draft.pipelines.any(scope);
    String all =
        stream.kind() == Kind.INT && draft.choices.oneIn(2)
            ? stream.text() + ".toArray()"
            : draft.pipelines.collected(stream);
    String name = draft.name("v");
    String label = draft.name("loop");
    Scope inside = scope.with(stream.kind().toInt(name));
    Frame looping = frame.inLoop(label);
    String body = draft.nests(8) ? withPipeline(inside, looping) : simple(inside, looping);
    return "%s: for (%s %s : %s) {\n%s}\n"
        .formatted(
            label,
            stream.kind().type,
            name,
            all,
            draft.choices.oneIn(3) ? guarded(inside, looping, body) : body);
  }

  /** Asks whether a value that is no longer needed can be collected. That takes long. */
  private String lifetime(Scope scope, Frame frame) {
    String name = draft.name("v");
    String total = frame.total();
    if (draft.choices.oneIn(2)) {
      String chain =
          "Optional.of(%s).map(%s -> Kit.watched(%2$s)).map(List::size)"
              .formatted(draft.numbers.operand(scope), name);
      return "%s += %s.%s.orElse(0);\n"
          .formatted(
              total,
              chain,
              draft.choices.oneOf(
                  "map(Kit::census)", "filter(%s -> Kit.census(%1$s) > 0)".formatted(name)));
    }
    Pipelines.Typed source = new Pipelines.Typed("Kit.watched(3).stream()", Kind.BOX);
    Pipelines.Typed stream = draft.pipelines.map(source, Kind.INT, Scope.ofStatic(scope.home()));
    String form =
        draft.choices.oneOf("for (int %3$s : %2$s) %1$s += %3$s;\n", "%s += %s.size();\n");
    return form.formatted(total, draft.pipelines.collected(stream), name) + "Kit.census(0);\n";
  }
}
