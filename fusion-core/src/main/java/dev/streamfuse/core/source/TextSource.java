package dev.streamfuse.core.source;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Lazy;
import dev.streamfuse.core.stream.Size;
import dev.streamfuse.core.stream.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code chars} and {@code codePoints} of a String. Other character sequences can change. */
public final class TextSource extends PlainSource {
  private final Operand text;

  private TextSource(Call call, JCExpression receiver) {
    super(call);
    text =
        call.reader()
            .operand(receiver, call.javac().syms.stringType, "text", Operand.Check.DEREFERENCED);
  }

  public static @Nullable Source read(Call call) {
    JCExpression receiver = call.receiver();
    return receiver != null && call.javac().is(receiver.type, String.class)
        ? new TextSource(call, receiver)
        : null;
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(text);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Expr string = text.expr(code);
    Expr length = code.let("length", string.call("length"));
    if (call().name().equals("chars")) {
      return Feed.looping(
          Flow.plain(element(), Size.fixed(code, at -> length), shortCircuits),
          (at, body) ->
              at.count(
                  at.make.of(0),
                  length,
                  (loop, index) -> body.accept(loop, string.call("charAt", index).to(element()))));
    }
    // Whether the size is known depends on how the JVM stores the text, so only it can say.
    Code place = code.section();
    Lazy exact =
        new Lazy(
            place,
            "size",
            at -> string.call("codePoints").call("spliterator").call("getExactSizeIfKnown"));
    Size size = new Size(exact, true, new Lazy(place, "size", at -> length), false);
    return Feed.looping(
        Flow.plain(element(), size, shortCircuits),
        (at, body) -> {
          Var index = at.var("i", at.make.of(0));
          at.loop(
              index.lt(length),
              loop -> {
                Expr point = loop.let("codePoint", string.call("codePointAt", index));
                body.accept(loop, point);
                loop.assign(
                    index, index.plus(at.make.callStatic(Character.class, "charCount", point)));
              });
        });
  }
}
