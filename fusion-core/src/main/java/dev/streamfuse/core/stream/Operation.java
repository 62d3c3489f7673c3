package dev.streamfuse.core.stream;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;

/** An intermediate operation. */
public abstract class Operation extends Stage {
  protected Operation(Call call) {
    super(call);
  }

  /** The feed below this stage, given the one above it. The source has just been bound. */
  public abstract Feed apply(Code code, Feed upstream);

  protected final Type resultElement() {
    return call().resultShape().element(call().javac());
  }
}
