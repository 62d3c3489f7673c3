package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.Set;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** {@code Collector.of} without characteristics, whose functions the loop calls directly. */
final class Assembled extends CollectorModel {
  private final List<Callback> functions;

  private Assembled(Call call) {
    super(call);
    functions = Callbacks.allRequired(call);
  }

  static @Nullable CollectorModel read(Call call) {
    int fixed = call.method().type.getParameterTypes().size() - 1;
    return Syntax.ownerName(call.method()).equals(Collector.class.getName())
            && call.arity() == fixed
        ? new Assembled(call)
        : null;
  }

  @Override
  protected List<Callback> arguments() {
    return functions;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ACTS_AT_START);
  }

  @Override
  boolean isOwnResult() {
    return functions.size() == 3;
  }

  @Override
  Expr supply(Code code) {
    return functions.get(0).call(code).get(code);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    return new Accumulation(
        (at, element) -> functions.get(1).run(at, container, element),
        at -> isOwnResult() ? container : functions.get(3).call(at, container));
  }
}
