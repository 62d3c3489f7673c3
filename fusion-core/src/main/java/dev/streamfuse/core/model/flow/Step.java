package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;

/** Writes the code that handles one element. */
public interface Step {
  void accept(Code code, Value element, Exit exit);
}
