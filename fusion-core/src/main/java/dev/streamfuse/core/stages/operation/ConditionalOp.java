package dev.streamfuse.core.stages.operation;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Receiver;
import java.util.List;
import java.util.Set;

/**
 * A filter, map or peek that a statement such as {@code if (c) s = s.filter(p)} may or may not have
 * added. That statement sets a flag, which the loop tests:
 *
 * <pre>{@code
 * if (!applied || p(element)) { downstream }
 * }</pre>
 */
public final class ConditionalOp extends Operation {
  private final Operation operation;

  public ConditionalOp(Operation operation) {
    super(operation.call());
    this.operation = operation;
  }

  /** Whether the stages after the operation can take its input as well as its output. */
  public static boolean fits(Operation operation) {
    Call call = operation.call();
    Set<Trait> traits = operation.traits();
    return traits.contains(Trait.STATELESS)
        && !traits.contains(Trait.EXPANDS)
        && call.resultShape() == Shape.inside(call.javac(), requireNonNull(call.receiver()).type);
  }

  public Operation operation() {
    return operation;
  }

  @Override
  public List<? extends Part> parts() {
    return operation.parts();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STATELESS);
  }

  /** Without the stage, all that is asked below reaches the source. */
  @Override
  public Demand demand(Demand below) {
    return below.with(Need.SINK);
  }

  @Override
  public void prepare(Code code) {
    operation.prepare(code);
    code.emission.remember(this, code.let("applied", code.make.of(true)));
  }

  private Expr applied(Code code) {
    return code.emission.recall(this).get(code);
  }

  @Override
  public Expr onLibrary(Code code, Expr stream) {
    Expr before = stream.keep(code, "stream");
    return applied(code).choose(operation.onLibrary(code, before), before);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Flow taken = operation.apply(code, upstream).flow();
    return upstream.through(
        Flow.either(code, applied(code), taken, upstream.flow()),
        next -> (at, element, exit) -> route(at, upstream.flow(), element, exit, next));
  }

  /** Both ways meet again, so that several such stages do not double the code each. */
  private void route(Code code, Flow flow, Value element, Exit exit, Receiver next) {
    Feed stage = operation.apply(code, new Feed(flow, (at, own) -> own.accept(at, element, exit)));
    if (operation.traits().contains(Trait.CLEARS_FLAGS)) {
      Var mapped = code.blank("mapped", flow.element());
      code.ifElse(
          applied(code),
          then ->
              stage.forEach(then, (at, value) -> at.assign(mapped, value.as(at, mapped.type()))),
          otherwise -> otherwise.assign(mapped, element.as(otherwise, mapped.type())));
      next.accept(code, mapped, exit);
      return;
    }
    code.block(
        "stage",
        (block, end) -> {
          block.ifThen(
              applied(block),
              then ->
                  then.block(
                      "test",
                      (test, passed) -> {
                        stage.forEach(test, (at, value) -> at.jump(passed));
                        test.jump(end);
                      }));
          next.accept(block, element, exit);
        });
  }
}
