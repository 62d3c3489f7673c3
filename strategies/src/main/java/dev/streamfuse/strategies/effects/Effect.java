package dev.streamfuse.strategies.effects;

/** One way in which running some code, or running it at another time, could be noticed. */
public enum Effect {
  WRITES("may have side effects"),
  /** Comes with {@link #WRITES}, and says better why. */
  RUNS_INITIALIZER("may run a class initializer"),
  /** A source's own methods, which may write anything but are no callback that changes it. */
  RUNS_SOURCE_CODE("runs the collection's own code, which may have side effects"),
  /** Such code must be neither skipped, nor run sooner or more often than as written. */
  NEVER_ENDS("may never end"),
  WRITES_LOCAL("assigns a local variable"),
  JUMPS("leaves the loop"),
  READS_STATE("reads state that another stage may change"),
  /** Comes with {@link #READS_STATE}, unless all that is read is values out of records. */
  READS_BEYOND_RECORDS("reads state that the collection's own code may change"),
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
