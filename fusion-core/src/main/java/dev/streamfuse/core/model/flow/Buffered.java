package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;

/** A feed whose elements all meet in one container anyway, which a terminal can take over. */
public interface Buffered {
  /** Drains the upstream into a buffer that holds the elements in their final order. */
  Buffer inArray(Code code);

  /** The same as an ArrayList. */
  Expr inList(Code code);
}
