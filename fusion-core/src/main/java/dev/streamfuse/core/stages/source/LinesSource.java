package dev.streamfuse.core.stages.source;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Size;
import java.util.List;

/**
 * {@code String.lines}. The next line feed and the next carriage return are each searched for only
 * once they have been passed, so the text is read at most twice.
 */
public final class LinesSource extends PlainSource {
  private final Operand text;

  public LinesSource(Call call) {
    super(call);
    text =
        call.reader()
            .receiver(
                requireNonNull(call.receiver()),
                call.javac().syms.stringType,
                "text",
                Operand.Check.DEREFERENCED);
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(text);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Expr string = text.expr(code);
    Expr length = code.let("length", string.call("length"));
    return Feed.looping(
        Flow.plain(element(), Size.UNKNOWN, shortCircuits),
        (at, body) -> {
          Var start = at.var("start", at.make.of(0));
          Var feed = at.var("lineFeed", at.make.of(-1));
          Var carriage = at.var("carriageReturn", at.make.of(-1));
          at.loop(
              start.lt(length),
              loop -> {
                seek(loop, string, '\n', start, feed);
                seek(loop, string, '\r', start, carriage);
                Expr end = loop.let("end", loop.make.min(feed, carriage));
                Expr line = loop.let("line", string.call("substring", start, end));
                Expr endsInBoth = feed.eq(carriage.plus(1));
                loop.assign(
                    start, loop.make.min(endsInBoth.choose(feed, end), length.minus(1)).plus(1));
                body.accept(loop, line);
              });
        });
  }

  /** Moves a position that has been passed to the next such character, or else to the end. */
  private static void seek(Code code, Expr string, char wanted, Expr start, Var position) {
    code.ifThen(
        position.lt(start),
        passed -> {
          passed.assign(position, string.call("indexOf", passed.make.of(wanted), start));
          passed.ifThen(position.lt(0), none -> none.assign(position, string.call("length")));
        });
  }

  @Override
  protected Expr stream(Code code) {
    return text.expr(code).call("lines");
  }
}
