package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** {@code joining}, with the library's own builders, which differ in how they read an element. */
final class Joining extends CollectorModel {
  private final List<Operand> separators = new ArrayList<>();

  Joining(Call call) {
    super(call);
    for (int i = 0; i < call.arity(); i++) {
      separators.add(call.operand(i, List.of("delimiter", "prefix", "suffix").get(i)));
    }
  }

  @Override
  protected List<Operand> arguments() {
    return separators;
  }

  @Override
  public Set<Trait> traits() {
    for (Operand separator : separators) {
      if (separator.tree().type.constValue() == null) {
        return Set.of(Trait.CALLS_OBJECT_METHODS, Trait.MAY_FAIL, Trait.ACTS_AT_START);
      }
    }
    return Set.of(Trait.CALLS_OBJECT_METHODS, Trait.MAY_FAIL);
  }

  private Class<?> builder() {
    return separators.isEmpty() ? StringBuilder.class : StringJoiner.class;
  }

  @Override
  Expr supply(Code code) {
    Expr[] arguments = new Expr[separators.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = separators.get(i).expr(code);
    }
    return code.make.create(builder(), arguments);
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr text = container.as(builder());
    String add = separators.isEmpty() ? "append" : "add";
    return new Accumulation(
        (at, element) -> at.run(text.call(add, element.get(at).as(CharSequence.class))),
        at -> text.call("toString"));
  }
}
