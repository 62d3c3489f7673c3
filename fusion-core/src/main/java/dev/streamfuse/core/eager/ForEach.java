package dev.streamfuse.core.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Chain;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Exprs;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.function.Callbacks;
import dev.streamfuse.core.function.ObjectCallback;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Iterable.forEach}, as a loop of its own for the common JDK collections. In the JDK's loop
 * the call of the action is shared by all callers, so the JIT cannot inline it; in ours it can. The
 * action stays an object, because any other collection still needs one.
 */
final class ForEach extends Stage implements Chain {
  /** Whether a class's {@code forEach} does what a loop over its iterator does, with no lock. */
  private static final Helper LOOPS_PLAINLY =
      new Helper(
          "loopsPlainly",
          List.of(new Helper.Input("type", Class.class)),
          (code, inputs) -> {
            Exprs make = code.make;
            Expr type = inputs.get(0);
            Expr common =
                type.eq(make.classLiteral(ArrayList.class))
                    .or(type.eq(make.classLiteral(HashSet.class)))
                    .or(type.eq(make.classLiteral(LinkedHashSet.class)));
            if (!code.javac.targetsAtLeast(9)) {
              return common;
            }
            // The two classes of List.of are private, but the JIT folds these calls to constants.
            Expr single = make.callStatic(List.class, "of", make.of("").as(Object.class));
            return common
                .or(type.eq(EagerCalls.classOf(make.callStatic(List.class, "of"))))
                .or(type.eq(EagerCalls.classOf(single)));
          });

  private final Operand items;
  private final ObjectCallback action;

  ForEach(Call call, JCExpression receiver) {
    super(call);
    Class<?> type =
        call.javac().is(receiver.type, Collection.class) ? Collection.class : Iterable.class;
    items = call.reader().operand(receiver, call.javac().type(type), "items", Operand.Check.NONE);
    action = Callbacks.object(call, 0, Operand.Check.NONE);
  }

  @Override
  protected List<Argument> arguments() {
    return List.of(items, action);
  }

  @Override
  public @Nullable Value emit(Code code) {
    prepare(code);
    Expr iterable = items.expr(code);
    code.ifElse(
        LOOPS_PLAINLY.call(code, EagerCalls.classOf(iterable)),
        plain -> {
          Expr iterator = plain.let("iterator", iterable.call("iterator"));
          // Of these, only ArrayList checks for a change after the last element.
          Expr checksLast = iterable.isInstance(ArrayList.class).and(iterator.call("hasNext"));
          Expr witness =
              plain.let(
                  "witness",
                  checksLast.choose(iterable.call("iterator"), plain.make.zero(iterator.type())));
          plain.loop(iterator.call("hasNext"), each -> action.run(each, iterator.call("next")));
          plain.ifThen(witness.isNotNull(), then -> then.run(witness.call("next")));
        },
        other -> other.run(iterable.call("forEach", action.object(other))));
    return null;
  }
}
