package dev.streamfuse.core.operation;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.function.Callbacks;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.nested.InnerStreams;
import dev.streamfuse.core.nested.StreamMapper;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Operation;
import java.util.List;
import java.util.Set;

/** The flatMap family, as a loop inside the loop. */
public final class FlatMapOp extends Operation {
  private final StreamMapper mapper;

  FlatMapOp(Call call, InnerStreams inner) {
    super(call);
    mapper = new StreamMapper(call, Callbacks.required(call, 0), call.resultShape(), inner);
  }

  public StreamMapper mapper() {
    return mapper;
  }

  @Override
  protected List<StreamMapper> arguments() {
    return List.of(mapper);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STATELESS, Trait.EXPANDS);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Flow flow = upstream.flow().mappedTo(resultElement()).unsized();
    return upstream.through(
        flow,
        next ->
            (at, element, exit) ->
                mapper.forEach(
                    at,
                    element,
                    flow.shortCircuits(),
                    (inner, item) -> next.accept(inner, item, exit)));
  }
}
