package dev.streamfuse.core.stages.optional;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;

/** {@code filter}, which returns its receiver if the value passes. */
final class FilterStep extends OptionalStep {
  private final Callback predicate;

  FilterStep(Call call) {
    super(call);
    predicate = Callbacks.required(call, 0);
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(predicate);
  }

  @Override
  Value apply(Code code, Maybe receiver) {
    Var passes = code.var("passes", code.make.of(false));
    code.ifThen(
        receiver.present(), then -> then.assign(passes, predicate.test(then, receiver.content())));
    // A value that fails is let go, as a later step may run for long.
    Value content = receiver.content();
    Expr original = receiver.original();
    return new Maybe(
        code,
        Shape.OBJECT,
        passes,
        content instanceof Expr reference ? ifPassed(code, passes, reference, "value") : content,
        original == null ? null : ifPassed(code, passes, original, "optional"));
  }

  private static Expr ifPassed(Code code, Expr passes, Expr reference, String name) {
    return code.let(name, passes.choose(reference, code.make.zero(reference.type())));
  }
}
