package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.Set;

/** The three functions of {@code collect(supplier, accumulator, combiner)}. */
public final class MutableReduction extends CollectorModel {
  private final Callback supplier;
  private final Callback accumulator;
  private final Callback combiner;

  public MutableReduction(Call collect) {
    super(collect);
    supplier = Callbacks.required(collect, 0);
    accumulator = Callbacks.required(collect, 1);
    combiner = Callbacks.required(collect, 2);
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(supplier, accumulator, combiner);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ACTS_AT_START);
  }

  @Override
  Expr supply(Code code) {
    return supplier.call(code).get(code);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    return new Accumulation(
        (at, element) -> accumulator.run(at, container, element), at -> container);
  }

  @Override
  public Expr collect(Code code, Expr stream) {
    return onLibrary(code, stream);
  }
}
