package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Type;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Has a spliterator or a stream push its elements into generated code, which goes into a lambda.
 */
public final class Push {
  private final Code code;
  private final Type element;
  private final Var stopped;
  private final boolean isOwnFlag;
  private boolean stopsItself;

  private Push(Code code, Type element, Var stopped, boolean isOwnFlag) {
    this.code = code;
    this.element = element;
    this.stopped = stopped;
    this.isOwnFlag = isOwnFlag;
  }

  /** Makes a call such as {@code forEachRemaining} with the action, which no stage can stop. */
  public static void all(
      Code code, Type element, BiConsumer<Code, Expr> call, BiConsumer<Code, Expr> body) {
    code.pushing(push -> call.accept(push, Lambdas.consumer(push, element, body)));
  }

  /** A push that goes on until it is stopped, and does not start unless the condition holds. */
  public static Push stoppable(Code code, Type element, @Nullable Expr wanted) {
    Var stopped = code.var("stopped", wanted == null ? code.make.of(false) : wanted.not());
    stopped.moveIntoCell();
    return new Push(code, element, stopped, true);
  }

  /** A push that goes on until the body has set a variable. */
  public static Push until(Code code, Type element, Var satisfied) {
    return new Push(code, element, satisfied, false);
  }

  public Var stopped() {
    return stopped;
  }

  /** Lets no further element be pulled, once the body has returned. */
  public void stop(Code inside) {
    stopsItself = true;
    if (isOwnFlag) {
      inside.assign(stopped, inside.make.of(true));
    }
  }

  /** Calls {@code tryAdvance}, on a spliterator that may be made with the action. */
  public void advance(BiFunction<Code, Expr, Expr> spliterator, BiConsumer<Code, Expr> body) {
    LambdaExits exits = new LambdaExits(code.section(), stopped);
    code.pushing(
        push -> {
          BiConsumer<Code, Expr> guarded =
              (inside, item) -> {
                exits.startAt(inside.section());
                body.accept(inside, item);
              };
          Expr action = push.let("action", Lambdas.consumer(push, element, exits, guarded));
          Expr source = spliterator.apply(push, action).keep(push, "spliterator");
          push.loop(stopped.not().and(source.call("tryAdvance", action)), each -> {});
        });
    exits.resume(code, stopsItself);
  }
}
