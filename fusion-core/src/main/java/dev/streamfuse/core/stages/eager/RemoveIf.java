package dev.streamfuse.core.stages.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.stages.collection.KnownCollections;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.function.Predicate;

/**
 * {@code removeIf}, as a loop of its own for an ArrayList, a HashSet and the views of a HashMap.
 * The list is tested to its end before anything is removed, so a test that fails changes nothing:
 *
 * <pre>{@code
 * for (i = 0; i < size; i++) if (test(list.get(i))) doomed.set(i);
 * for (i = 0; i < size; i++) if (!doomed.get(i)) list.set(kept++, list.get(i));
 * list.subList(kept, size).clear();
 * }</pre>
 */
final class RemoveIf extends EagerLoop {
  private final boolean mayBeList;
  private final boolean mayBeHashed;

  RemoveIf(Call call, JCExpression receiver) {
    super(call, receiver, Collection.class, Predicate.class);
    mayBeList = EagerCalls.mayBe(call, receiver, ArrayList.class);
    mayBeHashed = EagerCalls.mayBe(call, receiver, HashSet.class);
  }

  @Override
  String variant() {
    return !mayBeHashed ? "InList" : mayBeList ? "InAny" : "InSet";
  }

  @Override
  Expr write(Code code, Expr given, Expr test) {
    Var removed = code.var("removed", code.make.of(false));
    ByClass loops = new ByClass();
    if (mayBeList) {
      loops.when(
          "an ArrayList",
          ByClass.isExactly(code, given, ArrayList.class),
          list -> fromList(list, list.let("list", given.as(ArrayList.class)), test, removed));
    }
    if (mayBeHashed) {
      loops.when(
          "a HashSet or a view of a HashMap",
          KnownCollections.removesThroughIterator(code, given),
          hashed -> throughIterator(hashed, given, test, removed));
    }
    loops.write(code, other -> other.assign(removed, given.call("removeIf", test)));
    return removed;
  }

  private static void throughIterator(Code code, Expr collection, Expr test, Var removed) {
    Expr iterator = code.let("iterator", collection.call("iterator"));
    code.loop(
        iterator.call("hasNext"),
        each ->
            each.ifThen(
                test.call("test", iterator.call("next")),
                then -> {
                  then.run(iterator.call("remove"));
                  then.assign(removed, then.make.of(true));
                }));
  }

  private static void fromList(Code code, Expr list, Expr test, Var removed) {
    Expr size = code.let("size", list.call("size"));
    Expr changeCheck = code.let("changeCheck", list.call("iterator"));
    Var doomed = code.var("doomed", code.javac.type(BitSet.class));
    Var index = code.var("i", code.make.of(0));
    code.loop(
        index.lt(size).and(list.call("size").eq(size)),
        each -> {
          each.ifThen(
              test.call("test", list.call("get", index)),
              then -> {
                then.ifThen(
                    doomed.isNull(),
                    first -> first.assign(doomed, first.make.create(BitSet.class, size)));
                then.run(doomed.call("set", index));
              });
          each.increment(index);
        });
    code.ifThen(size.gt(0), then -> then.run(changeCheck.call("next")));
    code.ifThen(
        doomed.isNotNull(),
        some -> {
          Var kept = some.var("kept", doomed.call("nextSetBit", some.make.of(0)));
          some.count(
              kept.plus(1),
              size,
              (each, from) ->
                  each.ifThen(
                      doomed.call("get", from).not(),
                      stays -> {
                        stays.run(list.call("set", kept, list.call("get", from)));
                        stays.increment(kept);
                      }));
          some.run(list.call("subList", kept, size).call("clear"));
          some.assign(removed, some.make.of(true));
        });
  }
}
