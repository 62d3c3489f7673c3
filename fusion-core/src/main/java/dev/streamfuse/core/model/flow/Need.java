package dev.streamfuse.core.model.flow;

/** One thing that the stages below a source may ask of it. */
public enum Need {
  /** Some stage stops early, so the library pulls one element at a time. */
  STOP,
  /** A limit does so, and counts an element whose later stages fail. */
  LIMIT,
  /** The library wraps stages or a sink around the source, and so asks it for its size first. */
  SINK,
  /** A stage acts on whether the stream is sorted or distinct. */
  FLAGS,
  /** The terminal acts on whether the size is known. */
  SIZE,
  /** All elements go into one array, which the library makes first if it knows their number. */
  ARRAY,
  /** That array is a sort's, which refuses a number that is too large. */
  SORT,
  /** User code runs after the source is bound and before the first element. */
  START,
  /** The stages are exact only after a stream that has none of its own. */
  BARE_STREAM,
  /** The stages are exact only over a class that we know. */
  KNOWN_CLASS,
  /** It is a part of a concat, which needs its real stream if it does that of any other part. */
  PART,
  /** The stream is likely to have stages of its own, so that case is worth some code. */
  OWN_STAGES,
  /** No loop is wanted, only the stream. */
  REAL_STREAM,
  /** A flatMap makes the stream sequential, takes null for empty, and closes it. */
  INNER,
  /** That flatMap may be stopped, and then drives the stream in a way that depends on the JDK. */
  PULLED,
  /** Nothing that could be seen happens between the source's call and its loop, or after that. */
  AT_ONCE
}
