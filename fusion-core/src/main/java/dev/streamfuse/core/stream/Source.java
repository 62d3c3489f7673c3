package dev.streamfuse.core.stream;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;

/** The start of a pipeline. */
public abstract class Source extends Stage {
  /** A source whose call has been made, and which the terminal has yet to bind. */
  public interface Opened {
    /** The flag says whether any stage downstream may stop early. */
    Feed bind(Code code, boolean shortCircuits);
  }

  protected Source(Call call) {
    super(call);
  }

  /** Does what the library does at the call that makes the stream. */
  public Opened open(Code code) {
    prepare(code);
    return this::bind;
  }

  /** Does what the library does when the terminal starts. */
  protected abstract Feed bind(Code code, boolean shortCircuits);

  protected final Type element() {
    return call().resultShape().element(call().javac());
  }

  /** Whether the pipeline has no elements at all, so that no code follows from it. */
  public boolean isEmpty() {
    return false;
  }
}
