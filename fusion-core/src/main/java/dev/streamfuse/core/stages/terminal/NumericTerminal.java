package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.stages.collector.Total;

/** {@code sum}, {@code average} and {@code summaryStatistics}. */
final class NumericTerminal extends Terminal {
  NumericTerminal(Call call) {
    super(call);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Shape shape = Shape.of(feed.flow().element());
    if (call().name().equals("summaryStatistics")) {
      Expr statistics = code.let("statistics", code.make.create(shape.statistics()));
      feed.forEach(code, (at, element) -> at.run(statistics.call("accept", element.get(at))));
      return statistics;
    }
    boolean averages = call().name().equals("average");
    Total total = Total.inLocals(code, shape, averages);
    feed.forEach(code, (at, element) -> total.add(at, element.get(at)));
    return averages
        ? new Maybe(code, Shape.DOUBLE, total.count().gt(0), total.average(code), null)
        : total.sum(code);
  }
}
