package dev.streamfuse.core.stages.operation;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Operation;
import java.util.Set;

/** {@code boxed}, {@code asLongStream} and {@code asDoubleStream}, which keep the order. */
final class ConvertOp extends Operation {
  ConvertOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STATELESS, Trait.ONE_TO_ONE, Trait.YIELDS_FRESH_OBJECTS);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Type result = resultElement();
    Flow flow = upstream.flow().widenedTo(result);
    if (upstream.flow().element().hasTag(TypeTag.LONG) && result.isPrimitive()) {
      // Two longs can widen to one double.
      flow = flow.withFlags(flow.sorted(), Flag.NO);
    }
    return upstream
        .through(
            flow,
            next ->
                (at, element, exit) ->
                    next.accept(
                        at,
                        result.isPrimitive()
                            ? element.as(at, result)
                            : Boxed.of(at, element.get(at)),
                        exit))
        .ofUnseenBoxes(result.isPrimitive() ? null : upstream.flow().element());
  }
}
