package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Step;
import java.util.HashSet;
import java.util.Set;

/**
 * {@code distinct}. Like the library it does nothing on a distinct stream, compares neighbours on a
 * sorted one, and otherwise fills a HashSet.
 */
final class DistinctOp extends Operation {
  /** Says whether an element is new, and remembers it. */
  private interface Test {
    Expr isNew(Code code, Expr element);
  }

  DistinctOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return resultElement().isPrimitive()
        ? Set.of(Trait.READS_FLAGS)
        : Set.of(Trait.READS_FLAGS, Trait.CALLS_OBJECT_METHODS, Trait.MAY_FAIL);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Flow before = upstream.flow();
    // The library boxes primitives for this stage and maps them back, which clears both flags.
    Flow after =
        before.element().isPrimitive()
            ? before.unsized().withFlags(Flag.NO, Flag.NO)
            : before.unsized().withFlags(before.sorted(), Flag.YES);
    if (before.distinct().isSet()) {
      return new Feed(after, upstream.driver());
    }
    return new Feed(
        after,
        (at, next) -> {
          Test test = test(at, before);
          Step step =
              (each, element, exit) ->
                  each.ifThen(
                      test.isNew(each, element.get(each).as(Object.class).keep(each, "boxed")),
                      then -> next.accept(then, element, exit));
          upstream.drive(at, next.behind(step));
        });
  }

  private Test test(Code code, Flow flow) {
    Lazy sorted = flow.sorted().atRunTime();
    Lazy distinct = flow.distinct().atRunTime();
    Test test;
    if (flow.sorted().isSet()) {
      test = byNeighbour(code);
    } else if (sorted == null) {
      test = byHash(code);
    } else {
      test = either(sorted.get(), byNeighbour(code), byHash(code));
    }
    return distinct == null
        ? test
        : either(distinct.get(), (at, element) -> at.make.of(true), test);
  }

  private static Test either(Expr condition, Test ifTrue, Test ifFalse) {
    return (code, element) -> {
      Var isNew = code.blank("isNew", code.javac.syms.booleanType);
      code.ifElse(
          condition,
          then -> then.assign(isNew, ifTrue.isNew(then, element)),
          otherwise -> otherwise.assign(isNew, ifFalse.isNew(otherwise, element)));
      return isNew;
    };
  }

  private static Test byHash(Code code) {
    Expr seen = code.let("seen", code.make.create(HashSet.class));
    return (at, element) -> seen.call("add", element);
  }

  private static Test byNeighbour(Code code) {
    Var last = code.var("last", code.javac.syms.objectType);
    Var seenNull = code.var("seenNull", code.make.of(false));
    return (at, element) -> {
      Expr differs = last.isNull().or(element.call("equals", last).not());
      Expr isNew = at.let("isNew", element.isNull().choose(seenNull.not(), differs));
      at.ifThen(
          isNew,
          then -> {
            then.assign(last, element);
            then.assign(seenNull, seenNull.or(element.isNull()));
          });
      return isNew;
    };
  }
}
