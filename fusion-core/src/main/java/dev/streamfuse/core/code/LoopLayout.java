package dev.streamfuse.core.code;

/** How much code is spent on the kinds of collection that one source may meet. */
public enum LoopLayout {
  /** One loop, which reads every kind through an iterator. */
  ITERATOR,
  /** One loop, which picks an index or an iterator for each element. */
  SHARED,
  /** A loop for each kind, and so three copies of everything downstream. */
  SPLIT
}
