package dev.streamfuse.core.code;

/** How much code is spent on the kinds of list that one source may meet. */
public enum LoopLayout {
  /**
   * A loop for an ArrayList. Any other list pushes, which costs little beside hashing or sorting.
   */
  ARRAY_LIST,
  /** One loop, which picks the way to read each element. */
  SHARED,
  /** A loop for an ArrayList and one for the other lists, each with all that is downstream. */
  SPLIT
}
