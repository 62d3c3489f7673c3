package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Buffered;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.stages.collector.Accumulation;
import dev.streamfuse.core.stages.collector.CollectorModel;
import java.util.ArrayList;
import java.util.List;

/** {@code collect}. The container is supplied after any sort, and before the first element. */
public final class CollectTerminal extends Terminal {
  private final CollectorModel collector;

  CollectTerminal(Call call, CollectorModel collector) {
    super(call);
    this.collector = collector;
  }

  @Override
  protected List<CollectorModel> arguments() {
    return List.of(collector);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Buffered sorted = feed.buffered();
    if (sorted != null && collector.isArrayList()) {
      return sorted.inList(code);
    }
    List<Accumulation> opened = new ArrayList<>();
    feed.drive(
        code,
        new Receiver(
            at -> opened.add(collector.open(at, feed.flow().size())),
            null,
            (at, element, exit) -> opened.get(0).add(at, element)));
    return opened.get(0).finish(code);
  }

  @Override
  public void start(Code code) {
    collector.fetchFunctions(code);
  }

  @Override
  public Expr onLibrary(Code code, Expr stream) {
    return collector.collect(code, stream);
  }
}
