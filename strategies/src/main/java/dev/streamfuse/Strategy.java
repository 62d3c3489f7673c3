package dev.streamfuse;

/** What StreamFuse may take on trust when it turns a pipeline into a loop. */
public enum Strategy {
  /** Rewrites nothing. */
  NONE,
  /** Trusts only JDK classes that it knows, and tests for them at run time where it must. */
  SAFER,
  /** Trusts library contracts, and keeps values, exceptions and effects in their order. */
  SAFE,
  /** Keeps values, but may reorder or drop callbacks. It warns wherever that could be seen. */
  AGGRESSIVE,
  /** As {@link #AGGRESSIVE}, and also rewrites where it expects no gain. */
  FOOLISH
}
