package dev.streamfuse.strategies;

import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.model.call.Chain;
import java.util.List;

/** A decision to fuse: the model to emit, what the loop may assume, and what to tell the user. */
public record Plan(Chain chain, Assumptions assumptions, List<Remark> remarks) {
  /**
   * Whether a rewrite across an eager boundary was made, so that a plan without it would differ.
   */
  public boolean crossesBoundary() {
    for (Remark remark : remarks) {
      if (remark.kind() != Remark.Kind.DECLINED) {
        return true;
      }
    }
    return false;
  }
}
