package dev.streamfuse.core.collector;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Collector;

/** A Collector object, driven through its interface with the calls that the library makes. */
final class OpaqueCollector extends CollectorModel {
  /** The key under which an emission remembers one of a collector's functions. */
  private record Fetched(Operand collector, String function) {}

  private final Operand collector;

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
    for (String function : List.of("supplier", "accumulator")) {
      code.emission.remember(
          new Fetched(collector, function), code.let(function, object.call(function)));
    }
    code.run(object.call("combiner"));
    code.run(object.call("characteristics"));
  }

  @Override
  Expr supply(Code code) {
    return fetched(code, "supplier").call("get");
  }

  private Expr fetched(Code code, String function) {
    return code.emission.recall(new Fetched(collector, function)).get(code);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr object = collector.expr(code);
    Expr add = fetched(code, "accumulator");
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
