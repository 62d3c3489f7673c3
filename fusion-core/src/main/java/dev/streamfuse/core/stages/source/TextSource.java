package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Source;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code chars} and {@code codePoints}. A String is read by index, and so is a StringBuilder that
 * no callback can change. Any other character sequence is asked for its stream.
 */
public final class TextSource extends Source {
  private final Operand text;
  private final boolean isString;

  private TextSource(Call call, JCExpression receiver, boolean isString) {
    super(call);
    this.isString = isString;
    text =
        call.reader()
            .receiver(
                receiver,
                call.javac().type(isString ? String.class : CharSequence.class),
                "text",
                isString ? Operand.Check.DEREFERENCED : Operand.Check.NONE);
  }

  public static @Nullable Source read(Call call) {
    JCExpression receiver = call.receiver();
    if (receiver == null) {
      return null;
    }
    boolean isString = call.javac().same(receiver.type, call.javac().syms.stringType);
    return isString || call.reader().contractsHold()
        ? new TextSource(call, receiver, isString)
        : null;
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(text);
  }

  @Override
  public Set<Trait> traits() {
    return isString ? Set.of() : Set.of(Trait.READS_SOURCE, Trait.TRUSTS_COLLECTION);
  }

  @Override
  public Opened open(Code code, Demand demand) {
    prepare(code);
    Expr sequence = text.expr(code);
    Expr asked = sequence.call(call().name());
    Opened direct = new Opened(at -> byIndex(at, sequence, demand.has(Need.STOP)), at -> asked);
    if (isString) {
      return direct;
    } else if (demand.has(Need.REAL_STREAM)) {
      return Opened.real(code.let("stream", asked));
    }
    Expr test = sequence.isInstance(String.class);
    // The stream of a builder's code points never knows its size, although its spliterator may.
    if (!code.emission.assumptions.callbacksMayWrite() && (readsChars() || !demand.readsFlags())) {
      test = test.or(sequence.isInstance(StringBuilder.class));
    }
    Expr isKnown =
        code.let("isKnown", test.mostly(CaseTest.Cases.of("a String", "other CharSequences")));
    Expr stream = code.let("stream", isKnown.choose(code.make.zero(asked.type()), asked));
    return new RealStream(Shape.INT, demand).unless(isKnown, direct, stream);
  }

  private boolean readsChars() {
    return call().name().equals("chars");
  }

  private Feed byIndex(Code code, Expr sequence, boolean shortCircuits) {
    Expr length = code.let("length", sequence.call("length"));
    if (readsChars()) {
      return Feed.looping(
          Flow.plain(element(), Size.fixed(code, at -> length), shortCircuits),
          (at, body) ->
              at.count(
                  at.make.of(0),
                  length,
                  (loop, index) ->
                      body.accept(loop, sequence.call("charAt", index).to(element()))));
    }
    // Whether the size is known depends on how the JVM stores the text, so only it can say.
    Code place = code.section();
    Lazy exact =
        new Lazy(
            place,
            "size",
            at -> sequence.call("codePoints").call("spliterator").call("getExactSizeIfKnown"));
    Size size = new Size(exact, true, new Lazy(place, "size", at -> length), false);
    return Feed.looping(
        Flow.plain(element(), size, shortCircuits),
        (at, body) -> {
          Var index = at.var("i", at.make.of(0));
          at.loop(
              index.lt(length),
              loop -> {
                Expr read =
                    isString
                        ? sequence.call("codePointAt", index)
                        : loop.make.callStatic(Character.class, "codePointAt", sequence, index);
                Expr point = loop.let("codePoint", read);
                body.accept(loop, point);
                loop.assign(
                    index, index.plus(at.make.callStatic(Character.class, "charCount", point)));
              });
        });
  }
}
