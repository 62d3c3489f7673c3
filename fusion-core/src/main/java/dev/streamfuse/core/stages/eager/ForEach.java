package dev.streamfuse.core.stages.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.call.Call;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code Iterable.forEach}, for an ArrayList, HashSet or LinkedHashSet. */
final class ForEach extends EagerLoop {
  private final boolean mayBeList;
  private final boolean mayBeSet;

  ForEach(Call call, JCExpression receiver) {
    super(call, receiver, Iterable.class, Consumer.class);
    mayBeList = EagerCalls.mayBe(call, receiver, ArrayList.class);
    mayBeSet = EagerCalls.mayBe(call, receiver, LinkedHashSet.class);
  }

  @Override
  String variant() {
    return !mayBeSet ? "InList" : mayBeList ? "InAny" : "InSet";
  }

  @Override
  @Nullable Expr write(Code code, Expr items, Expr action) {
    ByClass loops = new ByClass();
    if (mayBeList) {
      loops.when(
          "an ArrayList",
          ByClass.isExactly(code, items, ArrayList.class),
          list -> overList(list, items, action));
    }
    if (mayBeSet) {
      loops.when(
          "a HashSet",
          ByClass.isExactly(code, items, HashSet.class, LinkedHashSet.class),
          set -> overSet(set, items, action));
    }
    loops.write(code, other -> other.run(items.call("forEach", action)));
    return null;
  }

  /** The list checks for a change after each element, the last included, as this iterator does. */
  private static void overList(Code code, Expr items, Expr action) {
    Expr list = code.let("list", items.as(ArrayList.class));
    Expr changeCheck = code.let("changeCheck", list.call("iterator"));
    code.count(
        code.make.of(0),
        code.let("size", list.call("size")),
        (each, index) -> {
          each.run(action.call("accept", list.call("get", index)));
          each.run(changeCheck.call("next"));
        });
  }

  private static void overSet(Code code, Expr set, Expr action) {
    Expr iterator = code.let("iterator", set.call("iterator"));
    code.loop(
        iterator.call("hasNext"), each -> each.run(action.call("accept", iterator.call("next"))));
  }
}
