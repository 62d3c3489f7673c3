package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import java.util.function.Consumer;

/** How a stage tells its source that it wants no more elements. */
public interface Exit {
  /** For a place that no stage below it can stop. */
  Exit NEVER =
      code -> {
        throw new IllegalStateException("a stage stops where nothing can");
      };

  void take(Code code);

  /**
   * False below a mapMulti, whose mapper goes on pushing: there a stage must ignore the surplus.
   */
  default boolean isImmediate() {
    return true;
  }

  /** An exit that only leaves a note, below a stage that may go on pushing. */
  static Exit noting(Consumer<Code> note) {
    return new Exit() {
      @Override
      public void take(Code code) {
        note.accept(code);
      }

      @Override
      public boolean isImmediate() {
        return false;
      }
    };
  }

  /** Runs the body for an element, unless it is surplus because the stage is no longer open. */
  default void unlessSurplus(Code code, Expr open, Consumer<Code> body) {
    code.ifThen(isImmediate() ? code.make.of(true) : open, body);
  }
}
