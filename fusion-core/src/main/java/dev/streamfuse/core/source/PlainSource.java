package dev.streamfuse.core.source;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Source;

/** A source whose call does no more than evaluate and check its arguments. */
abstract class PlainSource extends Source {
  PlainSource(Call call) {
    super(call);
  }

  @Override
  public final Opened open(Code code) {
    prepare(code);
    return this::bind;
  }

  /** Does what the library does when the terminal starts. */
  protected abstract Feed bind(Code code, boolean shortCircuits);
}
