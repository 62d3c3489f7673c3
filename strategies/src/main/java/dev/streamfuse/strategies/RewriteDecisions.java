package dev.streamfuse.strategies;

import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.strategies.effects.Blame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles whether a rewrite that some effect speaks against is made, and keeps the remarks. */
final class RewriteDecisions {
  private final Policy policy;
  private final List<Remark> remarks = new ArrayList<>();

  RewriteDecisions(Policy policy) {
    this.policy = policy;
  }

  /** The rewrite is a clause such as "the list is not built". */
  boolean allows(Call at, String rewrite, @Nullable Blame objection) {
    if (objection == null) {
      remarks.add(new Remark(Remark.Kind.MADE, at.tree(), rewrite));
      return true;
    }
    return allowsDespite(at, rewrite, objection.describe());
  }

  boolean allowsDespite(Call at, String rewrite, String objection) {
    if (policy.ignoresEffects()) {
      remarks.add(new Remark(Remark.Kind.RISKED, at.tree(), rewrite + ", although " + objection));
    } else {
      decline(at, rewrite, objection + "; the aggressive strategy would allow it");
    }
    return policy.ignoresEffects();
  }

  void decline(Call at, String rewrite, String objection) {
    remarks.add(
        new Remark(
            Remark.Kind.DECLINED, at.tree(), "declined: " + rewrite + ", because " + objection));
  }

  List<Remark> remarks() {
    return remarks;
  }
}
