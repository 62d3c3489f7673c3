package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Buffer;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Terminal;
import java.util.Arrays;

/** {@code Stream.toList}. Only a stream can make its list class, so one is run over the buffer. */
public final class ToListTerminal extends Terminal {
  ToListTerminal(Call call) {
    super(call);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Buffer buffer = feed.drain(code);
    return code.make
        .callStatic(Arrays.class, "stream", buffer.items(), code.make.of(0), buffer.count())
        .call("toList");
  }

  @Override
  public Demand demand() {
    return super.demand().with(Need.ARRAY);
  }
}
