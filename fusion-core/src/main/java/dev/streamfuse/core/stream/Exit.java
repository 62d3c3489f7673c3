package dev.streamfuse.core.stream;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import java.util.function.Consumer;

/** How a stage tells its source that it wants no more elements. */
public interface Exit {
  void take(Code code);

  /**
   * False below a mapMulti, whose mapper goes on pushing: there a stage must ignore the surplus.
   */
  default boolean isImmediate() {
    return true;
  }

  /** Runs the body for an element, unless it is surplus because the stage is no longer open. */
  default void unlessSurplus(Code code, Expr open, Consumer<Code> body) {
    code.ifThen(isImmediate() ? code.make.of(true) : open, body);
  }
}
