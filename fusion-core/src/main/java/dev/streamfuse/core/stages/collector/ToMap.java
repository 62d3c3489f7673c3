package dev.streamfuse.core.stages.collector;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.ObjectCallback;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code toMap} and its concurrent and unmodifiable forms. It calls the same Map methods as the
 * library, since {@code merge} and {@code putIfAbsent} leave a HashMap in different orders.
 */
final class ToMap extends CollectorModel {
  private final Callback key;
  private final Callback value;
  private final @Nullable ObjectCallback merge;
  private final @Nullable Callback factory;
  private final boolean unmodifiable;

  ToMap(Call call) {
    super(call);
    unmodifiable = call.name().equals("toUnmodifiableMap");
    key = unmodifiable ? Callbacks.required(call, 0) : Callbacks.lenient(call, 0);
    value = unmodifiable ? Callbacks.required(call, 1) : Callbacks.lenient(call, 1);
    Operand.Check check = unmodifiable ? Operand.Check.NOT_NULL : Operand.Check.NONE;
    merge = call.arity() > 2 ? Callbacks.object(call, 2, check) : null;
    factory = call.arity() > 3 ? Callbacks.lenient(call, 3) : null;
  }

  @Override
  protected List<Callback> arguments() {
    return Arrays.asList(key, value, merge, factory).subList(0, call().arity());
  }

  @Override
  public Set<Trait> traits() {
    return Containers.traits(factory);
  }

  @Override
  boolean isOwnResult() {
    return !unmodifiable;
  }

  @Override
  Expr supply(Code code) {

    return Containers.newMap(code, isConcurrent(), factory);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr map = container.as(Map.class);
    return new Accumulation(
        (at, element) -> put(at, map, element), at -> unmodifiable ? freeze(at, map) : container);
  }

  private void put(Code code, Expr map, Value element) {
    Expr newKey = key.call(code, element).get(code).keep(code, "key");
    Expr newValue = value.call(code, element).get(code).keep(code, "value");
    if (merge != null) {
      code.run(map.call("merge", newKey, newValue, merge.object(code)));
      return;
    }
    Expr old = code.let("old", map.call("putIfAbsent", newKey, NullChecks.require(code, newValue)));
    Expr message =
        code.make.format(
            "Duplicate key %s (attempted merging values %s and %s)", newKey, old, newValue);
    code.failIf(old.isNotNull(), IllegalStateException.class, message);
  }

  private static Expr freeze(Code code, Expr map) {
    Type entry = code.javac.type(Map.Entry.class);
    Expr entries = map.call("entrySet").call("toArray", code.make.newArray(entry, code.make.of(0)));
    return code.make.callStatic(Map.class, "ofEntries", entries.to(code.javac.arrayOf(entry)));
  }
}
