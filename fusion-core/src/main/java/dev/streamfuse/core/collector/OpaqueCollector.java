package dev.streamfuse.core.collector;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Operand;
import dev.streamfuse.core.code.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** A Collector object, driven through its interface with the calls that the library makes. */
final class OpaqueCollector extends CollectorModel {
  private final Operand collector;
  private @Nullable Expr supplier;
  private @Nullable Expr accumulator;

  OpaqueCollector(Call collect) {
    super(collect);
    collector = collect.operand(0, "collector");
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(collector);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.ACTS_AT_START);
  }

  @Override
  public void prepare(Code code) {
    super.prepare(code);
    Expr object = collector.expr(code);
    supplier = code.let("supplier", object.call("supplier"));
    accumulator = code.let("accumulator", object.call("accumulator"));
    code.run(object.call("combiner"));
    code.run(object.call("characteristics"));
  }

  @Override
  Expr supply(Code code) {
    return requireNonNull(supplier).call("get");
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr object = collector.expr(code);
    Expr add = requireNonNull(accumulator);
    Expr identityFinish = code.make.constantOf(Collector.Characteristics.IDENTITY_FINISH);
    return new Accumulation(
        (at, element) -> at.run(add.call("accept", container, element.get(at))),
        at ->
            object
                .call("characteristics")
                .call("contains", identityFinish)
                .choose(container, object.call("finisher").call("apply", container)));
  }
}
