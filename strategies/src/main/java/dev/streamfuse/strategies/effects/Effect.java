package dev.streamfuse.strategies.effects;

/** One way in which running some code, or running it at another time, could be noticed. */
public enum Effect {
  WRITES("may have side effects"),
  /** Cannot change a pipeline's source, but may run code that we cannot see. */
  RUNS_HIDDEN_CODE("may run a class initializer or a collection's own code"),
  WRITES_LOCAL("assigns a local variable"),
  JUMPS("leaves the loop"),
  READS_STATE("reads state that another stage may change"),
  /** Fails only on null or, where the heap is polluted, on an element of another class. */
  FAILS_ON_NULL("may throw on null"),
  FAILS("may throw"),
  /** Harmless only if a library contract or an annotation is true. */
  RESTS_ON_TRUST("is pure only by contract");

  private final String wording;

  Effect(String wording) {
    this.wording = wording;
  }

  String wording() {
    return wording;
  }
}
