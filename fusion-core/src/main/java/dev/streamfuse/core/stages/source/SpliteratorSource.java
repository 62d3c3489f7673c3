package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Source;
import java.util.List;
import java.util.Set;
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
    return Pushes.feed(code, spliterator.expr(code), element(), shortCircuits);
  }

  @Override
  protected Expr stream(Code code) {
    return code.make.callStatic(call().method(), spliterator.expr(code), code.make.of(false));
  }
}
