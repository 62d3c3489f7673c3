package dev.streamfuse.core.model.flow;

import java.util.EnumSet;
import java.util.Set;

/**
 * What the stages below a source ask of it. It decides for which real streams they can be fused:
 * the stream of an unknown class may have stages and flags of its own, which nobody can look at.
 */
public final class Demand {

  public static final Demand NONE = new Demand(EnumSet.noneOf(Need.class));

  private final EnumSet<Need> needs;

  private Demand(EnumSet<Need> needs) {
    this.needs = needs;
  }

  public boolean has(Need need) {
    return needs.contains(need);
  }

  public boolean asksOnly(Set<Need> allowed) {
    return allowed.containsAll(needs);
  }

  public Demand with(Need need) {
    return with(need, true);
  }

  /** Adds the need if the condition holds. */
  public Demand with(Need need, boolean condition) {
    return set(need, condition || has(need));
  }

  public Demand without(Need need) {
    return set(need, false);
  }

  /** Drops the need unless the condition holds. */
  public Demand keeping(Need need, boolean condition) {
    return set(need, condition && has(need));
  }

  private Demand set(Need need, boolean isNeeded) {
    if (isNeeded == has(need)) {
      return this;
    }
    EnumSet<Need> changed = needs.clone();
    if (isNeeded) {
      changed.add(need);
    } else {
      changed.remove(need);
    }
    return new Demand(changed);
  }

  /** What still holds for stages that have run on the real stream: how it is driven. */
  public Demand afterLibrary() {
    return NONE.with(Need.INNER, has(Need.INNER))
        .with(Need.PULLED, has(Need.PULLED))
        .with(Need.STOP, has(Need.PULLED));
  }

  public boolean readsFlags() {
    return has(Need.FLAGS) || has(Need.SIZE);
  }

  /**
   * Whether the stages must run as written over an unknown class. Its flags can be had, but slowly
   * and only if nothing stops early, so that is for sources which are never of a known class.
   */
  public boolean needsKnownClass(boolean mayBeKnown) {
    return has(Need.KNOWN_CLASS) || (readsFlags() && (mayBeKnown || has(Need.STOP)));
  }
}
