package dev.streamfuse.core.stages.collector;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collector;

/** A Collector object, driven through its interface with the calls that the library makes. */
final class OpaqueCollector extends CollectorModel {

  private final Operand collector;

  /** Whether groupingBy drives it, which fetches the finisher at once and may need none. */
  private final boolean isGrouped;

  /** The collector is an argument of a call of {@code collect} or {@code groupingBy}. */
  OpaqueCollector(Call user, int index) {
    super(user);
    collector = user.operand(index, "collector");
    isGrouped = !user.isStreamTerminal();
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
  public void evaluate(Code code) {
    collector.evaluate(code);
  }

  @Override
  public Expr forLibrary(Code code, Type parameter) {
    return collector.expr(code).as(parameter);
  }

  /** The library fetches the collector's functions as soon as it has all arguments. */
  void fetch(Code code) {
    Expr object = collector.expr(code);
    for (String function : List.of("supplier", "accumulator")) {
      code.emission.remember(
          List.of(collector, function), code.let(function, object.call(function)));
    }
    code.run(object.call("combiner"));
    if (isGrouped) {
      Expr isOwnResult = code.let("isOwnResult", isIdentityFinish(code));
      Expr finisher =
          isOwnResult.choose(
              code.make.zero(code.javac.type(Function.class)), object.call("finisher"));
      code.emission.remember(List.of(collector, "isOwnResult"), isOwnResult);
      code.emission.remember(List.of(collector, "finisher"), code.let("finisher", finisher));
    } else {
      code.run(object.call("characteristics"));
    }
  }

  private Expr isIdentityFinish(Code code) {
    Expr identityFinish = code.make.constantOf(Collector.Characteristics.IDENTITY_FINISH);
    return collector.expr(code).call("characteristics").call("contains", identityFinish);
  }

  @Override
  Expr needsFinishing(Code code) {
    return fetched(code, "isOwnResult").not();
  }

  @Override
  Expr supply(Code code) {
    return fetched(code, "supplier").call("get");
  }

  private Expr fetched(Code code, String function) {
    return code.emission.recall(List.of(collector, function)).get(code);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr object = collector.expr(code);
    Expr add = fetched(code, "accumulator");
    return new Accumulation(
        (at, element) -> at.run(add.call("accept", container, element.get(at))),
        at ->
            isGrouped
                ? fetched(at, "finisher").call("apply", container)
                : isIdentityFinish(at)
                    .choose(container, object.call("finisher").call("apply", container)));
  }
}
