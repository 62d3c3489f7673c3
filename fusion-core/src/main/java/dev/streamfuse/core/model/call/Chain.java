package dev.streamfuse.core.model.call;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Part;
import org.jspecify.annotations.Nullable;

/** An expression that can be replaced by generated code as a whole. */
public interface Chain extends Part {
  /** Writes the code and gives its value, or null if the expression is void. */
  @Nullable Value emit(Code code);
}
