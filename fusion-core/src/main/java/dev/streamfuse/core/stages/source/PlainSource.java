package dev.streamfuse.core.stages.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Source;

/** A source whose call does no more than evaluate and check its arguments. */
abstract class PlainSource extends Source {
  PlainSource(Call call) {
    super(call);
  }

  @Override
  public final Opened open(Code code, Demand demand) {
    prepare(code);
    return new Opened(at -> bind(at, demand.has(Need.STOP)), this::stream);
  }

  /** Does what the library does when the terminal starts. */
  protected abstract Feed bind(Code code, boolean shortCircuits);

  /** Has the library make the stream. */
  protected Expr stream(Code code) {
    return callLibrary(code);
  }
}
