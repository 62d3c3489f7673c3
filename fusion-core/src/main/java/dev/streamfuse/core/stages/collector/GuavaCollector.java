package dev.streamfuse.core.stages.collector;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.Guava;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guava's {@code toImmutableList}, {@code toImmutableSet} and {@code toImmutableMap}. Like them it
 * fills the class's builder, so the result has the same class. Guava is known only by name.
 */
final class GuavaCollector extends CollectorModel {
  private static final Set<String> FACTORIES =
      Set.of(
          Guava.className("ImmutableList.toImmutableList/0"),
          Guava.className("ImmutableSet.toImmutableSet/0"),
          Guava.className("ImmutableMap.toImmutableMap/2"));

  private final List<Callback> functions;

  private GuavaCollector(Call call) {
    super(call);
    functions = Callbacks.allRequired(call);
  }

  static @Nullable CollectorModel read(Call call) {
    return call.reader().contractsHold()
            && FACTORIES.contains(Syntax.ownerName(call.method()) + "." + call.signature())
        ? new GuavaCollector(call)
        : null;
  }

  @Override
  protected List<Callback> arguments() {
    return functions;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CALLS_OBJECT_METHODS, Trait.MAY_FAIL);
  }

  private MethodSymbol builder() {
    return call().javac().member(call().method().owner.type, "builder", List.of());
  }

  @Override
  Expr supply(Code code) {
    return code.make.callStatic(builder());
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr builder = container.to(builder().getReturnType());
    return new Accumulation(
        (at, element) -> {
          if (functions.isEmpty()) {
            at.run(builder.call("add", element.get(at).as(Object.class)));
          } else {
            Expr key = functions.get(0).call(at, element).get(at).keep(at, "key");
            Expr value = functions.get(1).call(at, element).get(at).keep(at, "value");
            at.run(builder.call("put", key.as(Object.class), value.as(Object.class)));
          }
        },
        at -> builder.call("build"));
  }
}
