package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.Register;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code reducing} with an identity, which all groups share. */
final class Folding extends CollectorModel {
  private final Operand identity;
  private final @Nullable Callback mapper;
  private final Callback operator;

  Folding(Call call) {
    super(call);
    identity = call.operand(0, "identity");
    mapper = call.arity() == 3 ? Callbacks.lenient(call, 1) : null;
    operator = Callbacks.lenient(call, call.arity() - 1);
  }

  @Override
  protected List<Argument> arguments() {
    return mapper == null ? List.of(identity, operator) : List.of(identity, mapper, operator);
  }

  @Override
  Expr supply(Code code) {
    return Slots.holding(code, identity.expr(code));
  }

  @Override
  Accumulation on(Code code, Expr container) {
    Expr result = Slots.of(code, container).at(0);
    return new Accumulation(
        (at, element) -> at.assign(result, fold(at, result.keep(at, "soFar"), element).get(at)),
        at -> result);
  }

  @Override
  public Accumulation open(Code code, Size size) {
    Register result = Register.forResults(code, "result", identity.value(code), operator);
    return new Accumulation(
        (at, element) -> result.write(at, fold(at, result.read(at), element)), result::read);
  }

  private Value fold(Code code, Value soFar, Value element) {
    return operator.call(
        code, soFar, mapper == null ? element : mapper.call(code, element).keep(code, "mapped"));
  }
}
