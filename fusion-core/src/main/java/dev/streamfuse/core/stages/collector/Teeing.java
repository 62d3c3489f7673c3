package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code teeing}: left, then right, at each step. */
final class Teeing extends CollectorModel {
  private final CollectorModel left;
  private final CollectorModel right;
  private final Callback merger;

  private Teeing(Call call, CollectorModel left, CollectorModel right) {
    super(call);
    this.left = left;
    this.right = right;
    merger = Callbacks.required(call, 2);
  }

  static @Nullable CollectorModel read(Call call, CollectorModels models) {
    CollectorModel left = models.downstream(call, 0);
    CollectorModel right = models.downstream(call, 1);
    return left == null || right == null || !left.mayComeFirst() || !right.mayComeFirst()
        ? null
        : new Teeing(call, left, right);
  }

  @Override
  protected List<Argument> arguments() {
    return List.of(left, right, merger);
  }

  @Override
  boolean isConcurrent() {
    return left.isConcurrent() && right.isConcurrent();
  }

  @Override
  Expr supply(Code code) {
    Expr first = left.supply(code).keep(code, "left");
    return Slots.holding(code, first, right.supply(code));
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr pair = Slots.of(code, container);
    return both(
        left.on(code, code.let("left", pair.at(0))), right.on(code, code.let("right", pair.at(1))));
  }

  @Override
  public Accumulation open(Code code, Size size) {
    return both(left.open(code, size), right.open(code, size));
  }

  private Accumulation both(Accumulation first, Accumulation second) {
    return new Accumulation(
        (at, element) -> {
          first.add(at, element);
          second.add(at, element);
        },
        at ->
            merger.call(
                at, first.finish(at).keep(at, "left"), second.finish(at).keep(at, "right")));
  }
}
