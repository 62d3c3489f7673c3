package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.code.TypeTag;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Size;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/** {@code range} and {@code rangeClosed}, over ints and longs. */
public final class RangeSource extends PlainSource {
  private final Operand start;
  private final Operand end;
  private final boolean closed;

  public RangeSource(Call call) {
    super(call);
    start = call.operand(0, "from");
    end = call.operand(1, "to");
    closed = call.name().equals("rangeClosed");
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(start, end);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Expr from = start.expr(code);
    Expr to = end.expr(code);
    Lazy exact = new Lazy(code.section(), "size", at -> size(at, from, to));
    Size size = new Size(exact, isLong(), exact, true);
    return Feed.looping(
        new Flow(element(), size, Flag.YES, Flag.YES, shortCircuits),
        (at, body) -> {
          if (closed) {
            countThrough(at, from, to, body);
          } else {
            at.count(first(at, from, to), to, body::accept);
          }
        });
  }

  /**
   * On JDK 25 a loop that widens its index to a long is up to four times faster if the JIT cannot
   * see that it starts at zero. For a negative end, a start at that end yields nothing either.
   */
  private Expr first(Code code, Expr from, Expr to) {
    boolean hidesStart =
        code.emission.yieldsLongs
            && !isLong()
            && Objects.equals(from.constant(), 0L)
            && to.constant() == null;
    return hidesStart ? to.negativePart() : from;
  }

  private boolean isLong() {
    return element().hasTag(TypeTag.LONG);
  }

  private Expr size(Code code, Expr from, Expr to) {
    Expr distance = to.to(code.javac.syms.longType).minus(from);
    Expr count = closed ? distance.plus(1) : distance;
    if (!isLong()) {
      return code.make.max(count, code.make.of(0L));
    }
    // More elements than a long can count wrap around, and the library then knows no size.
    Expr wrapped = code.let("span", count);
    Expr empty = closed ? from.gt(to) : from.ge(to);
    return empty.choose(code.make.of(0L), wrapped.gt(0).choose(wrapped, code.make.of(-1L)));
  }

  /** {@code i <= to} never fails at the type's largest value, so it is used only below that. */
  private void countThrough(Code code, Expr from, Expr to, BiConsumer<Code, Value> body) {
    Long first = from.constant();
    Long last = to.constant();
    if (last != null && last < (isLong() ? Long.MAX_VALUE : Integer.MAX_VALUE)) {
      code.count(from, to.plus(1), body::accept);
    } else if (first != null && first > (isLong() ? Long.MIN_VALUE : Integer.MIN_VALUE)) {
      code.count(from.minus(1), to, (loop, index) -> body.accept(loop, index.plus(1)));
    } else if (!isLong()) {
      Expr after = code.let("end", to.to(code.javac.syms.longType).plus(1));
      code.count(from, after, (loop, index) -> body.accept(loop, index.to(element())));
    } else {
      Var index = code.var("i", from);
      Var more = code.var("more", from.le(to));
      code.loop(
          more,
          loop -> {
            body.accept(loop, index);
            loop.assign(more, index.ne(to));
            loop.increment(index);
          });
    }
  }
}
