package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.code.TypeTag;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import org.jspecify.annotations.Nullable;

/** A terminal operation. */
public abstract class Terminal extends Stage {
  protected Terminal(Call call) {
    super(call);
  }

  /** What the terminal asks of the stream above it. */
  public Demand demand() {
    // A stream's own sort comes before the terminal's first step, and only the library can wait for
    // it.
    boolean actsAtStart = has(Trait.ACTS_AT_START);
    return Demand.NONE
        .with(Need.SINK)
        .with(Need.STOP, traits().contains(Trait.STOPS_EARLY))
        .with(Need.SIZE, traits().contains(Trait.USES_EXACT_SIZE))
        .with(Need.START, actsAtStart)
        .with(Need.BARE_STREAM, actsAtStart);
  }

  /** Does what the library does when it has checked the arguments, before it binds the source. */
  public void start(Code code) {}

  /** Leaves the whole work to a real stream. Gives the result, or null if the operation is void. */
  public @Nullable Expr runOnLibrary(Code code, Expr stream) {
    Expr result = onLibrary(code, stream);
    if (!result.type().hasTag(TypeTag.VOID)) {
      return result;
    }
    code.run(result);
    return null;
  }

  /** Drives the feed and gives the result, or null if the operation is void. */
  public abstract @Nullable Value run(Code code, Feed feed);
}
