package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import java.util.function.Consumer;

/** Holds back a failure of work that was moved forward, until the work it overtook is done. */
public final class Deferral {
  private final Var failure;

  public Deferral(Code code) {
    failure = code.var("failure", code.javac.syms.throwableType);
  }

  /** Runs the body, unless an earlier one has failed. */
  public void attempt(Code code, Consumer<Code> body) {
    code.ifThen(
        failure.isNull(),
        then -> Blocks.tryCatch(then, body, (handler, thrown) -> handler.assign(failure, thrown)));
  }

  public Expr hasFailed() {
    return failure.isNotNull();
  }

  public void rethrow(Code code) {
    code.ifThen(hasFailed(), then -> then.fail(failure));
  }
}
