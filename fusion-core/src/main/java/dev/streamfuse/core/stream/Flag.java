package dev.streamfuse.core.stream;

import org.jspecify.annotations.Nullable;

/** A characteristic of a stream, which for a collection is known only at run time. */
public record Flag(boolean isSet, @Nullable Lazy atRunTime) {
  public static final Flag YES = new Flag(true, null);
  public static final Flag NO = new Flag(false, null);

  public static Flag atRunTime(Lazy test) {
    return new Flag(false, test);
  }
}
