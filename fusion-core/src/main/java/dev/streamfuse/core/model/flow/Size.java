package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.code.TypeTag;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The number of elements, as far as it is known before the loop.
 *
 * @param exact the size that the library would work with; null if it would know none
 * @param mayBeUnknown whether the exact size may turn out to be -1, for unknown
 * @param hint the likely size, good only for a capacity
 * @param isFixed whether the loop is certain to yield the exact size, even with other threads about
 */
public record Size(
    @Nullable Lazy exact, boolean mayBeUnknown, @Nullable Lazy hint, boolean isFixed) {
  public static final Size UNKNOWN = new Size(null, true, null, false);

  /** The library refuses to buffer this many elements. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** Bounds the capacity taken on trust from a size that may be far larger than memory. */
  private static final long MAX_GUESS = 1 << 20;

  public static Size fixed(Code code, Function<Code, Expr> size) {
    Lazy lazy = new Lazy(code.section(), "size", size);
    return new Size(lazy, false, lazy, true);
  }

  static Size either(Code place, Expr condition, Size one, Size other) {
    return one == other
        ? one
        : new Size(
            either(place, condition, one.exact, other.exact, -1),
            one.mayBeUnknown || other.mayBeUnknown,
            either(place, condition, one.hint, other.hint, 0),
            one.isFixed && other.isFixed);
  }

  private static @Nullable Lazy either(
      Code place, Expr condition, @Nullable Lazy one, @Nullable Lazy other, long absent) {
    if (one == null && other == null) {
      return null;
    }
    Function<@Nullable Lazy, Expr> value =
        size -> size == null ? place.make.of(absent) : size.get().to(place.javac.syms.longType);
    return new Lazy(place, "size", at -> condition.choose(value.apply(one), value.apply(other)));
  }

  /** The size after a stage that changes it predictably. The change never sees -1. */
  public Size adjusted(Code code, UnaryOperator<Expr> change) {
    Code place = code.section();
    Lazy newExact = exact == null ? null : adjusted(place, exact, change);
    Lazy newHint = hint == exact ? newExact : hint == null ? null : adjusted(place, hint, change);
    return new Size(newExact, mayBeUnknown, newHint, isFixed);
  }

  private Lazy adjusted(Code place, Lazy size, UnaryOperator<Expr> change) {
    return new Lazy(
        place,
        "size",
        code -> {
          Expr before = size.get();
          Expr after = change.apply(before).to(before.type());
          return mayBeUnknown ? before.lt(0).choose(before, after) : after;
        });
  }

  public Size asHint() {
    return new Size(null, true, hint, false);
  }

  /** An int to presize a buffer with, or null if nothing is known. */
  public @Nullable Expr capacity(Code code) {
    if (hint == null) {
      return null;
    }
    Expr size = hint.get();
    if (!size.type().hasTag(TypeTag.LONG)) {
      return size;
    }
    Expr bounded = code.make.max(code.make.min(size, code.make.of(MAX_GUESS)), code.make.of(0L));
    return bounded.to(code.javac.syms.intType);
  }

  /** An empty ArrayList with room for the likely size. */
  public Expr newList(Code code) {
    Expr capacity = capacity(code);
    return capacity == null
        ? code.make.create(ArrayList.class)
        : code.make.create(ArrayList.class, capacity);
  }

  /** Fails as the library does when it is to buffer more elements than an array holds. */
  public void requireFitsArray(Code code) {
    if (exact != null && exact.get().type().hasTag(TypeTag.LONG)) {
      requireFitsArray(code, exact.get());
    }
  }

  public static void requireFitsArray(Code code, Expr size) {
    code.failIf(
        size.ge(MAX_ARRAY),
        IllegalArgumentException.class,
        code.make.of("Stream size exceeds max array size"));
  }
}
