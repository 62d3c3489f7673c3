package dev.streamfuse.core.stages.eager;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.CaseTest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Picks the loop for the class of a collection, or else makes the call as it was written. */
final class ByClass {
  private record Choice(String name, Expr test, Consumer<Code> loop) {}

  private final List<Choice> choices = new ArrayList<>();

  /** Whether the object is of one of the classes, and not of a subclass. */
  static Expr isExactly(Code code, Expr object, Class<?> first, Class<?>... others) {
    Expr type = object.as(Object.class).call("getClass");
    Expr matches = type.eq(code.make.classLiteral(first));
    for (Class<?> other : others) {
      matches = matches.or(type.eq(code.make.classLiteral(other)));
    }
    return matches;
  }

  /** The first choice counts as the common one. */
  void when(String name, Expr test, Consumer<Code> loop) {
    choices.add(new Choice(name, test, loop));
  }

  void write(Code code, Consumer<Code> asWritten) {
    write(code, 0, asWritten);
  }

  private void write(Code code, int next, Consumer<Code> asWritten) {
    if (next == choices.size()) {
      asWritten.accept(code);
    } else {
      Choice choice = choices.get(next);
      List<String> others = new ArrayList<>();
      choices.subList(next + 1, choices.size()).forEach(later -> others.add(later.name()));
      others.add("other classes");
      Expr test = choice.test().mostly(new CaseTest.Cases(next == 0 ? choice.name() : "", others));
      code.ifElse(test, choice.loop(), other -> write(other, next + 1, asWritten));
    }
  }
}
