package dev.streamfuse.core.stages.operation;

import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.function.InlineCallback;
import java.util.Set;

/** The map family. */
final class MapOp extends CallbackOp {
  MapOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return callback.unboxedResult() != null || createsObjects()
        ? Set.of(Trait.STATELESS, Trait.ONE_TO_ONE, Trait.CLEARS_FLAGS, Trait.YIELDS_FRESH_OBJECTS)
        : Set.of(Trait.STATELESS, Trait.ONE_TO_ONE, Trait.CLEARS_FLAGS);
  }

  private boolean createsObjects() {
    return callback instanceof InlineCallback inline
        && (inline.body() instanceof JCNewClass || inline.body() instanceof JCBinary);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    return upstream
        .through(
            upstream.flow().mappedTo(resultElement()),
            next -> (at, element, exit) -> next.accept(at, callback.call(at, element), exit))
        .ofUnseenBoxes(callback.unboxedResult());
  }
}
