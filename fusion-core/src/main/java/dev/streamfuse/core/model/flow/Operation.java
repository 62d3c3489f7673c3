package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import java.util.Set;

/** An intermediate operation. */
public abstract class Operation extends Stage {
  protected Operation(Call call) {
    super(call);
  }

  /** The feed below this stage, given the one above it. The source has just been bound. */
  public abstract Feed apply(Code code, Feed upstream);

  /** What this stage and those below it ask of the stream above. */
  public Demand demand(Demand below) {
    Set<Trait> traits = traits();
    boolean sorts = traits.contains(Trait.SORTS);
    boolean keepsCount = sorts || traits.contains(Trait.ONE_TO_ONE);
    boolean isQuiet = true;
    for (Operand operand : all(Operand.class)) {
      isQuiet &= operand.isInert() && !operand.isChecked();
    }
    return below
        .keeping(Need.FLAGS, !traits.contains(Trait.CLEARS_FLAGS))
        .keeping(Need.SIZE, keepsCount || traits.contains(Trait.SLICES))
        .keeping(Need.ARRAY, keepsCount)
        .keeping(Need.SORT, keepsCount)
        .keeping(Need.AT_ONCE, isQuiet && !sorts)
        .with(Need.SINK)
        .with(Need.STOP, traits.contains(Trait.STOPS_EARLY))
        .with(Need.FLAGS, traits.contains(Trait.READS_FLAGS))
        .with(Need.ARRAY, sorts)
        .with(Need.SORT, sorts)
        // JDK 17 runs the stages of such a stream ahead of those that follow the flatMap.
        .with(Need.KNOWN_CLASS, below.has(Need.PULLED));
  }

  protected final Type resultElement() {
    return call().resultShape().element(call().javac());
  }
}
