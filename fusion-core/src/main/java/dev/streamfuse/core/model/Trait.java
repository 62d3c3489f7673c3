package dev.streamfuse.core.model;

/** A fact that a part declares about itself, apart from the user code that it runs. */
public enum Trait {
  /** May stop the source before its end. */
  STOPS_EARLY,
  /** Passes on exactly one element for each that it gets, and keeps no state. */
  ONE_TO_ONE,
  /** Looks at one element at a time, whatever came before. */
  STATELESS,
  /** Changes a known size into another known size. */
  SLICES,
  /** Does less on a stream that is known to be sorted or distinct. */
  READS_FLAGS,
  /** Yields a stream that is not known to be sorted or distinct. */
  CLEARS_FLAGS,
  /** Drains its input before it passes anything on. */
  SORTS,
  /** May pass on several elements for one. */
  EXPANDS,
  /** Passes elements on from inside a call that a jump cannot leave. */
  PUSHES,
  /** May never run out of elements. */
  ENDLESS,
  /** Reads a collection or array, which user code could change. */
  READS_SOURCE,
  /** Reads a collection through methods that its class may override. */
  TRUSTS_COLLECTION,
  /** Calls equals, hashCode, compareTo or toString of elements. */
  CALLS_OBJECT_METHODS,
  /** Drives a stream, collector or container of the user's, which may do anything. */
  CALLS_UNKNOWN_CODE,
  /** May throw for some elements. */
  MAY_FAIL,
  /** May throw or run user code before the first element. */
  ACTS_AT_START,
  /** Behaves differently when the number of elements is known in advance. */
  USES_EXACT_SIZE,
  /** Passes on only objects that it made itself, so none is null or of another type. */
  YIELDS_FRESH_OBJECTS
}
