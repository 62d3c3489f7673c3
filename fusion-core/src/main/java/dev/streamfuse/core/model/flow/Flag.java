package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import org.jspecify.annotations.Nullable;

/** A characteristic of a stream, which for a collection is known only at run time. */
public record Flag(boolean isSet, @Nullable Lazy atRunTime) {
  public static final Flag YES = new Flag(true, null);
  public static final Flag NO = new Flag(false, null);

  public static Flag atRunTime(Lazy test) {
    return new Flag(false, test);
  }

  static Flag either(Code place, Expr condition, Flag one, Flag other) {
    return one == other
        ? one
        : atRunTime(new Lazy(place, "flag", at -> condition.choose(one.test(at), other.test(at))));
  }

  private Expr test(Code code) {
    return atRunTime == null ? code.make.of(isSet) : atRunTime.get();
  }
}
