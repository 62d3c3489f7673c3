package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code toList}, {@code toSet}, their unmodifiable forms, and {@code toCollection}. */
final class ToCollection extends CollectorModel {
  private final Class<?> kind;
  private final @Nullable Callback factory;
  private final boolean unmodifiable;

  ToCollection(Call call) {
    this(
        call,
        call.arity() == 1
            ? Collection.class
            : call.name().endsWith("List") ? ArrayList.class : HashSet.class,
        call.arity() == 1 ? Callbacks.lenient(call, 0) : null);
  }

  private ToCollection(Call call, Class<?> kind, @Nullable Callback factory) {
    super(call);
    this.kind = kind;
    this.factory = factory;
    unmodifiable = call.name().startsWith("toUnmodifiable");
  }

  /** The list that a grouping collector uses when it is given no downstream. */
  static ToCollection list(Call grouping) {
    return new ToCollection(grouping, ArrayList.class, null);
  }

  @Override
  protected List<Callback> arguments() {
    return factory == null ? List.of() : List.of(factory);
  }

  @Override
  public Set<Trait> traits() {
    if (kind != ArrayList.class) {
      return Containers.traits(factory);
    }
    return unmodifiable ? Set.of(Trait.MAY_FAIL) : Set.of();
  }

  @Override
  boolean isOwnResult() {
    return !unmodifiable;
  }

  @Override
  public boolean isArrayList() {
    return kind == ArrayList.class && !unmodifiable;
  }

  @Override
  boolean isConcurrent() {
    return false;
  }

  @Override
  Expr supply(Code code) {
    return factory == null ? code.make.create(kind) : factory.call(code).get(code);
  }

  @Override
  public Accumulation open(Code code, Size size) {
    // Only a list is presized: the capacity of a hash table decides its order.
    return kind == ArrayList.class
        ? on(code, code.let("result", size.newList(code)))
        : super.open(code, size);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    return new Accumulation(
        (at, element) -> at.run(container.as(kind).call("add", element.get(at).as(Object.class))),
        at -> unmodifiable ? freeze(at, container.as(kind)) : container);
  }

  private Expr freeze(Code code, Expr collection) {
    return kind == ArrayList.class
        ? code.make.callStatic(List.class, "copyOf", collection)
        : code.make.callStatic(Set.class, "of", collection.call("toArray"));
  }
}
