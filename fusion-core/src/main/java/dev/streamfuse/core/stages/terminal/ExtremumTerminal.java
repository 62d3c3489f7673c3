package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Exprs;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Terminal;

/** {@code min} and {@code max} of primitives, through Math, so NaN and the zeros come out right. */
final class ExtremumTerminal extends Terminal {
  ExtremumTerminal(Call call) {
    super(call);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Shape shape = call().resultShape();
    Var found = code.var("found", code.make.of(false));
    Var best = code.var(call().name(), worst(code.make, shape, call().name().equals("min")));
    feed.forEach(
        code,
        (at, element) -> {
          at.assign(best, at.make.callStatic(Math.class, call().name(), best, element.get(at)));
          at.assign(found, at.make.of(true));
        });
    return new Maybe(code, shape, found, best, null);
  }

  private static Expr worst(Exprs make, Shape shape, boolean forMin) {
    return switch (shape) {
      case INT -> make.of(forMin ? Integer.MAX_VALUE : Integer.MIN_VALUE);
      case LONG -> make.of(forMin ? Long.MAX_VALUE : Long.MIN_VALUE);
      default -> make.of(forMin ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    };
  }
}
