package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.tree.JCTree;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The effects of some code, each with the first expression found to have it. */
public final class Effects {
  /** How far code can be relied on to leave no trace. */
  public enum Purity {
    PURE,
    PROBABLY_PURE,
    EFFECTFUL
  }

  private final Map<Effect, JCTree> causes = new EnumMap<>(Effect.class);

  void add(Effect effect, JCTree cause) {
    causes.putIfAbsent(effect, cause);
  }

  void addRead(JCTree cause) {
    add(Effect.READS_STATE, cause);
    add(Effect.READS_BEYOND_RECORDS, cause);
  }

  /** Code that has no side effects by contract may still read and fail. */
  void addTrusted(JCTree cause) {
    add(Effect.RESTS_ON_TRUST, cause);
    addRead(cause);
    add(Effect.FAILS, cause);
  }

  /** Code that we know nothing about may do anything. */
  void addUnknown(JCTree cause) {
    add(Effect.WRITES, cause);
    addRead(cause);
    add(Effect.FAILS, cause);
  }

  void addAll(Effects other) {
    for (Map.Entry<Effect, JCTree> entry : other.causes.entrySet()) {
      add(entry.getKey(), entry.getValue());
    }
  }

  /** Adds the effects of a method's body, blaming its call. */
  void addAll(Effects other, JCTree call) {
    for (Effect effect : other.causes.keySet()) {
      add(effect, call);
    }
  }

  /** The effects as seen by a strategy that trusts no contract. */
  Effects distrusted() {
    JCTree trusted = causes.get(Effect.RESTS_ON_TRUST);
    if (trusted == null) {
      return this;
    }
    Effects strict = new Effects();
    strict.addAll(this);
    strict.addUnknown(trusted);
    return strict;
  }

  /** The first of the given effects that is present, or null. */
  public @Nullable Blame first(Effect... effects) {
    for (Effect effect : effects) {
      JCTree cause = causes.get(effect);
      if (cause != null) {
        return new Blame(effect, cause);
      }
    }
    return null;
  }

  public boolean has(Effect effect) {
    return causes.containsKey(effect);
  }

  public Purity purity() {
    if (sideEffect() != null) {
      return Purity.EFFECTFUL;
    }
    return has(Effect.RESTS_ON_TRUST) ? Purity.PROBABLY_PURE : Purity.PURE;
  }

  public @Nullable Blame sideEffect() {
    return first(
        causes.get(Effect.RUNS_INITIALIZER) == causes.get(Effect.WRITES)
            ? Effect.RUNS_INITIALIZER
            : Effect.WRITES);
  }

  public @Nullable Blame failure() {
    return first(Effect.FAILS, Effect.FAILS_ON_NULL);
  }

  /** Why somebody could notice if the code did not run, or null if nobody could. */
  public @Nullable Blame noise() {
    Blame sideEffect = sideEffect();
    return sideEffect != null
        ? sideEffect
        : first(Effect.FAILS, Effect.FAILS_ON_NULL, Effect.NEVER_ENDS);
  }
}
