package dev.streamfuse.core.eager;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Picks the loop for the class of a collection, or else makes the call as it was written. */
final class ByClass {
  private record Choice(Expr test, Consumer<Code> loop) {}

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

  void when(Expr test, Consumer<Code> loop) {
    choices.add(new Choice(test, loop));
  }

  void write(Code code, Consumer<Code> asWritten) {
    write(code, 0, asWritten);
  }

  private void write(Code code, int next, Consumer<Code> asWritten) {
    if (next == choices.size()) {
      asWritten.accept(code);
    } else {
      Choice choice = choices.get(next);
      code.ifElse(choice.test(), choice.loop(), other -> write(other, next + 1, asWritten));
    }
  }
}
