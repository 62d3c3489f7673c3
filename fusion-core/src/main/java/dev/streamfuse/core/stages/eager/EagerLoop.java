package dev.streamfuse.core.stages.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.call.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that runs a function over a collection, as a loop of our own for the common classes. In
 * the JDK's loop the call of the function is shared by all callers, so the JIT cannot inline it.
 * Ours is shared by two, which it can. The function stays an object, because any other class still
 * needs one.
 */
public abstract class EagerLoop extends Stage implements Chain {
  private static final int CALLERS_PER_LOOP = 2;

  private final Class<?> receiverType;
  private final Class<?> functionType;
  private final Operand receiver;
  private final Operand function;

  EagerLoop(Call call, JCExpression receiver, Class<?> receiverType, Class<?> functionType) {
    super(call);
    this.receiverType = receiverType;
    this.functionType = functionType;
    this.receiver =
        call.reader()
            .receiver(receiver, call.javac().type(receiverType), "items", Operand.Check.NONE);
    function = call.operand(0, "function");
  }

  /** Tells the loop from those of the same call for other classes. */
  abstract String variant();

  /** Writes the loop, and gives its result if it has one. */
  abstract @Nullable Expr write(Code code, Expr items, Expr function);

  @Override
  protected final List<Operand> arguments() {
    return List.of(receiver, function);
  }

  /** Gives the call of the loop, with the user's own expressions as its arguments. */
  @Override
  public final Expr emit(Code code) {
    int number =
        code.emission.rewrites.countUse(
                code.emission.site.enclosingClass(), call().name() + variant())
            / CALLERS_PER_LOOP;
    return new Helper(
            call().name() + (number == 0 ? "" : number) + variant(),
            List.of(
                new Helper.Input("items", receiverType),
                new Helper.Input("function", functionType)),
            (at, inputs) -> write(at, inputs.get(0), inputs.get(1)))
        .call(code, code.make.operand(receiver), code.make.operand(function));
  }
}
