package dev.streamfuse.core.operation;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Exit;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Operation;
import dev.streamfuse.core.stream.Receiver;
import dev.streamfuse.core.stream.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An operation that a statement such as {@code if (c) s = s.filter(p)} may or may not have added.
 * That statement sets a flag, which the loop tests:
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

  public Operation operation() {
    return operation;
  }

  @Override
  public List<? extends Part> parts() {
    return operation.parts();
  }

  /** Only what may happen holds of it, not what is sure to. */
  @Override
  public Set<Trait> traits() {
    Set<Trait> traits = new HashSet<>(operation.traits());
    traits.removeAll(Set.of(Trait.ONE_TO_ONE, Trait.YIELDS_FRESH_OBJECTS));
    return traits;
  }

  @Override
  public void prepare(Code code) {
    operation.prepare(code);
    code.emission.remember(this, code.let("applied", code.make.of(true)));
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Expr applied = code.emission.recall(this).get(code);
    if (traits().contains(Trait.SORTS)) {
      return Feed.either(code, applied, at -> operation.apply(at, upstream), at -> upstream);
    }
    Switch stage = new Switch(applied, upstream);
    Feed taken = operation.apply(code, new Feed(upstream.flow(), stage::drive));
    return new Feed(
        Flow.either(code, applied, taken.flow(), upstream.flow()),
        (at, next) -> taken.drive(at, stage.leadingTo(next)));
  }

  /** Stands above the operation, and hands each element either to it or past it. */
  private final class Switch {
    private final Expr applied;
    private final Feed upstream;

    /** These are set while the operation is being written. */
    private @Nullable Receiver next;

    private @Nullable Step join;

    Switch(Expr applied, Feed upstream) {
      this.applied = applied;
      this.upstream = upstream;
    }

    Receiver leadingTo(Receiver downstream) {
      next = downstream;
      return downstream.behind(
          (at, element, exit) -> requireNonNull(join).accept(at, element, exit));
    }

    void drive(Code code, Receiver stage) {
      Receiver downstream = requireNonNull(next);
      Expr wanted = stage.wanted();
      if (wanted != downstream.wanted()) {
        Expr anyway = downstream.wanted();
        wanted =
            applied.choose(requireNonNull(wanted), anyway == null ? code.make.of(true) : anyway);
      }
      upstream.drive(
          code,
          new Receiver(
              stage.begin(),
              wanted,
              (at, element, exit) -> route(at, element, exit, stage, downstream)));
    }

    private void route(Code code, Value element, Exit exit, Receiver stage, Receiver downstream) {
      if (!traits().contains(Trait.STATELESS)) {
        join = downstream::accept;
        code.ifElse(
            applied,
            then -> stage.accept(then, element, exit),
            otherwise -> downstream.accept(otherwise, element, exit));
        return;
      }
      // Both ways meet again, so that several such stages do not double the code each.
      Var result = code.var("element", upstream.flow().element());
      Var passes = code.var("passes", code.make.of(false));
      Step meet =
          (at, value, unused) -> {
            at.assign(result, value.as(at, result.type()));
            at.assign(passes, at.make.of(true));
          };
      join = meet;
      code.ifElse(
          applied,
          then -> stage.accept(then, element, exit),
          otherwise -> meet.accept(otherwise, element, exit));
      code.ifThen(passes, then -> downstream.accept(then, then.let("element", result), exit));
    }
  }
}
