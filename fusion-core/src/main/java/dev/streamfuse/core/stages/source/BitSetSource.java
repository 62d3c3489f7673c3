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
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Source;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code BitSet.stream}, as a loop over {@code nextSetBit}. The set's own spliterator does the work
 * for a subclass, and wherever a callback may change the set, since it reads a word at a time.
 */
public final class BitSetSource extends Source {
  private final Operand bits;

  private BitSetSource(Call call, JCExpression receiver) {
    super(call);
    bits =
        call.reader()
            .receiver(receiver, call.javac().type(BitSet.class), "bits", Operand.Check.NONE);
  }

  public static @Nullable Source read(Call call) {
    JCExpression receiver = call.receiver();
    return receiver != null && call.reader().contractsHold()
        ? new BitSetSource(call, receiver)
        : null;
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(bits);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_SOURCE, Trait.TRUSTS_COLLECTION, Trait.PUSHES);
  }

  @Override
  public Opened open(Code code, Demand demand) {
    prepare(code);
    Expr set = bits.expr(code);
    Expr asked = set.call("stream");
    if (demand.has(Need.REAL_STREAM)) {
      return Opened.real(code.let("stream", asked));
    }
    boolean stops = demand.has(Need.STOP);
    Expr type = set.as(Object.class).call("getClass");
    Expr isPlain =
        code.let(
            "isPlain",
            type.eq(code.make.classLiteral(BitSet.class))
                .mostly(CaseTest.Cases.of("a BitSet", "its subclasses")));
    Opened direct =
        new Opened(
            at ->
                at.emission.assumptions.callbacksMayWrite()
                    ? Pushes.feed(
                        at, at.let("spliterator", asked.call("spliterator")), element(), stops)
                    : direct(at, set, stops),
            at -> asked);
    Expr stream = code.let("stream", isPlain.choose(code.make.zero(asked.type()), asked));
    return new RealStream(Shape.INT, demand).unless(isPlain, direct, stream);
  }

  private Feed direct(Code code, Expr set, boolean shortCircuits) {
    Lazy size = new Lazy(code.section(), "size", at -> set.call("cardinality"));
    return Feed.looping(
        new Flow(element(), new Size(size, false, size, false), Flag.YES, Flag.YES, shortCircuits),
        (at, body) -> {
          Var bit = at.var("bit", set.call("nextSetBit", at.make.of(0)));
          at.loop(
              bit.ge(0),
              loop -> {
                body.accept(loop, bit);
                Expr next = set.call("nextSetBit", bit.plus(1));
                loop.assign(bit, bit.eq(Integer.MAX_VALUE).choose(loop.make.of(-1), next));
              });
        });
  }
}
