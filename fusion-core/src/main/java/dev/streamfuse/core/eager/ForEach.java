package dev.streamfuse.core.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Chain;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.function.Callbacks;
import dev.streamfuse.core.function.ObjectCallback;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Iterable.forEach}, as a loop of its own for an ArrayList, HashSet or LinkedHashSet. In the
 * JDK's loop the call of the action is shared by all callers, so the JIT cannot inline it; in ours
 * it can. The action stays an object, because any other collection still needs one.
 */
final class ForEach extends Stage implements Chain {
  private final Operand items;
  private final ObjectCallback action;
  private final boolean mayBeList;
  private final boolean mayBeSet;

  ForEach(Call call, JCExpression receiver) {
    super(call);
    items =
        call.reader()
            .receiver(receiver, call.javac().type(Iterable.class), "items", Operand.Check.NONE);
    action = Callbacks.object(call, 0, Operand.Check.NONE);
    mayBeList = EagerCalls.mayBe(call, receiver, ArrayList.class);
    mayBeSet = EagerCalls.mayBe(call, receiver, LinkedHashSet.class);
  }

  @Override
  protected List<Argument> arguments() {
    return List.of(items, action);
  }

  @Override
  public @Nullable Value emit(Code code) {
    prepare(code);
    Expr given = items.expr(code);

    ByClass loops = new ByClass();
    if (mayBeList) {
      loops.when(ByClass.isExactly(code, given, ArrayList.class), list -> overList(list, given));
    }
    if (mayBeSet) {
      loops.when(
          ByClass.isExactly(code, given, HashSet.class, LinkedHashSet.class),
          set -> overSet(set, given));
    }
    loops.write(code, other -> other.run(given.call("forEach", action.object(other))));
    return null;
  }

  /** The list checks for a change after each element, the last included, as this iterator does. */
  private void overList(Code code, Expr given) {
    Expr list = code.let("list", given.as(ArrayList.class));
    Expr witness = code.let("witness", list.call("iterator"));
    code.count(
        code.make.of(0),
        code.let("size", list.call("size")),
        (each, index) -> {
          action.run(each, list.call("get", index));
          each.run(witness.call("next"));
        });
  }

  private void overSet(Code code, Expr set) {
    Expr iterator = code.let("iterator", set.call("iterator"));
    code.loop(iterator.call("hasNext"), each -> action.run(each, iterator.call("next")));
  }
}
