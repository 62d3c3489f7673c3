package dev.streamfuse.core.stages.optional;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.InlineCallback;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** {@code flatMap} and {@code or}, whose function returns the Optional to go on with. */
final class ReplaceStep extends OptionalStep {
  private final Callback function;

  /** The chain of each result that the function's body shows; empty if it is opaque. */
  private final Map<JCExpression, OptionalChain> branches = new LinkedHashMap<>();

  ReplaceStep(Call call) {
    super(call);
    function = Callbacks.required(call, 0);
    List<JCExpression> outcomes =
        function instanceof InlineCallback inline ? inline.outcomes() : null;
    CallReader reader = call.reader();
    if (outcomes != null
        && reader.depth() < Limits.NESTING
        && outcomes.stream().allMatch(this::standsAlone)) {
      for (JCExpression outcome : outcomes) {
        branches.put(outcome, Optionals.read(reader.inLambda(), outcome, null));
      }
    }
  }

  private boolean standsAlone(JCExpression outcome) {
    return !Mobility.of(call().javac(), call().reader().site(), outcome).isPinned();
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(function);
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>(arguments());
    parts.addAll(branches.values());
    return parts;
  }

  @Override
  Value apply(Code code, Maybe receiver) {
    Var value = code.var("value", code.javac.syms.objectType);
    Var original = code.var("optional", code.javac.type(Optional.class));
    BiConsumer<Code, Maybe> take =
        (at, result) ->
            at.ifThen(
                result.present(),
                then -> {
                  then.assign(value, result.content().get(then));
                  Expr object = result.original();
                  if (object != null) {
                    then.assign(original, object);
                  }
                });
    if (call().name().equals("or")) {
      take.accept(code, receiver);
      code.ifThen(receiver.present().not(), then -> replace(then, take));
    } else {
      code.ifThen(receiver.present(), then -> replace(then, take, receiver.content()));
    }
    return new Maybe(code, Shape.OBJECT, value.isNotNull(), value, original);
  }

  private void replace(Code code, BiConsumer<Code, Maybe> take, Value... arguments) {
    if (branches.isEmpty()) {
      take.accept(code, Maybe.unwrap(code, Shape.OBJECT, function.call(code, arguments)));
    } else {
      ((InlineCallback) function)
          .branch(
              code,
              (at, outcome) ->
                  take.accept(at, requireNonNull(branches.get(outcome)).emitUnwrapped(at)),
              arguments);
    }
  }
}
