package dev.streamfuse.core.source;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flag;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Lazy;
import dev.streamfuse.core.stream.Size;
import dev.streamfuse.core.stream.Source;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Sequential {@code StreamSupport.stream}. The spliterator pushes into the fused stages. */
public final class SpliteratorSource extends PlainSource {
  private final Operand spliterator;

  private SpliteratorSource(Call call) {
    super(call);
    spliterator = call.operand(0, "spliterator", Operand.Check.NOT_NULL);
  }

  public static @Nullable Source read(Call call) {
    Type parallel = call.argument(1).type;
    if (parallel.isTrue() && call.reader().depth() == 0) {
      throw Refusal.parallel();
    }
    return parallel.isFalse() && call.reader().contractsHold() ? new SpliteratorSource(call) : null;
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(spliterator);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.PUSHES, Trait.ENDLESS);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    return feed(code, spliterator.expr(code), element(), shortCircuits);
  }

  /** What a spliterator says of itself. */
  static Flow flow(Code code, Expr spliterator, Type element, boolean shortCircuits) {
    // Asking for the size binds the spliterator, so it is asked whether or not it is needed.
    Expr known = code.let("size", spliterator.call("getExactSizeIfKnown"));
    Code place = code.section();
    Lazy self = new Lazy(place, "spliterator", at -> spliterator);

    Lazy size = new Lazy(place, "size", at -> known);
    Expr always = code.make.of(true);
    return new Flow(
        element,
        new Size(size, true, size, false),
        sorted(place, always, self),
        distinct(place, always, self),
        shortCircuits);
  }

  static Feed feed(Code code, Expr spliterator, Type element, boolean shortCircuits) {
    return Feed.looping(
        flow(code, spliterator, element, shortCircuits),
        (at, body) -> {
          if (shortCircuits) {
            Lambdas.advance(at, spliterator, element, body::accept);
          } else {
            at.run(
                spliterator.call("forEachRemaining", Lambdas.consumer(at, element, body::accept)));
          }
        });
  }

  /** The spliterator is looked at only if the condition holds. */
  static Flag sorted(Code place, Expr condition, Lazy spliterator) {
    return Flag.atRunTime(
        new Lazy(
            place,
            "isSorted",
            code ->
                condition
                    .and(has(code, spliterator, Spliterator.SORTED))
                    .and(spliterator.get().call("getComparator").isNull())));
  }

  static Flag distinct(Code place, Expr condition, Lazy spliterator) {
    return Flag.atRunTime(
        new Lazy(
            place,
            "isDistinct",
            code -> condition.and(has(code, spliterator, Spliterator.DISTINCT))));
  }

  private static Expr has(Code code, Lazy spliterator, int characteristic) {
    return spliterator.get().call("hasCharacteristics", code.make.of(characteristic));
  }
}
