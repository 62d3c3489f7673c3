package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A growing array of elements, which unlike a list can hold primitives. */
public final class Buffer {
  private static final int FIRST_CAPACITY = 16;

  private final Var items;
  private final Var count;

  /** Makes room when the array is full; null if it never is. */
  private final @Nullable BiConsumer<Code, Buffer> whenFull;

  private Buffer(Code code, Expr array, @Nullable BiConsumer<Code, Buffer> whenFull) {
    items = code.var("items", array);
    count = code.var("count", code.make.of(0));
    this.whenFull = whenFull;
  }

  /** Takes over an array. Unless it may grow, it must have room for every element. */
  public static Buffer of(Code code, Expr array, boolean grows) {
    return new Buffer(code, array, grows ? Buffer::grow : null);
  }

  public static Buffer growing(Code code, Type element) {
    return of(code, code.make.newArray(element, code.make.of(FIRST_CAPACITY)), true);
  }

  /**
   * A buffer for a sort. As in the library, an element beyond the promised size is out of bounds.
   */
  public static Buffer forSort(Code code, Flow flow) {
    flow.size().requireFitsArray(code);
    return forAll(code, flow, (at, size) -> {});
  }

  /**
   * A buffer for a terminal. It fails as the library does on an element beyond the promised size.
   */
  public static Buffer forResult(Code code, Flow flow) {
    return forAll(
        code,
        flow,
        (at, size) -> {
          Expr length = at.make.callStatic(Long.class, "toString", size.to(at.javac.syms.longType));
          Expr message = at.make.of("Accept exceeded fixed size of ").call("concat", length);
          at.fail(at.make.create(IllegalStateException.class, message));
        });
  }

  private static Buffer forAll(Code code, Flow flow, BiConsumer<Code, Expr> whenExceeded) {
    Size size = flow.size();
    Lazy exact = size.exact();
    if (exact == null) {
      Expr capacity = size.capacity(code);
      return capacity == null
          ? growing(code, flow.element())
          : of(code, code.make.newArray(flow.element(), capacity), true);
    }
    Expr promised = exact.get();
    Expr length =
        promised.type().hasTag(TypeTag.LONG)
            ? code.make.min(promised, code.make.of((long) Integer.MAX_VALUE))
            : promised;
    length = length.to(code.javac.syms.intType);
    if (size.isFixed() && !size.mayBeUnknown()) {
      return of(code, code.make.newArray(flow.element(), length), false);
    }
    Expr capacity =
        code.let("capacity", promised.lt(0).choose(code.make.of(FIRST_CAPACITY), length));
    return new Buffer(
        code,
        code.make.newArray(flow.element(), capacity),
        (at, buffer) -> {
          at.ifElse(
              promised.lt(0),
              unsized -> grow(unsized, buffer),
              sized -> whenExceeded.accept(sized, promised));
        });
  }

  private static void grow(Code code, Buffer buffer) {
    Expr doubled =
        buffer.count.to(code.javac.syms.longType).plus(buffer.count).plus(FIRST_CAPACITY);
    Expr length = code.make.min(doubled, code.make.of((long) Size.MAX_ARRAY));
    code.assign(buffer.items, buffer.copy(code, length.to(code.javac.syms.intType)));
  }

  public Var items() {
    return items;
  }

  public Var count() {
    return count;
  }

  public void add(Code code, Value element) {
    Expr value = element.as(code, code.javac.types.elemtype(items.type()));
    BiConsumer<Code, Buffer> makeRoom = whenFull;
    if (makeRoom != null) {
      code.ifThen(count.eq(items.length()), full -> makeRoom.accept(full, this));
    }
    code.assign(items.at(count), value);
    code.increment(count);
  }

  public void forEach(Code code, BiConsumer<Code, Value> body) {
    code.count(code.make.of(0), count, (loop, index) -> body.accept(loop, items.at(index)));
  }

  /** An array of exactly the elements. */
  public Expr trimmed(Code code) {
    return whenFull != null ? count.eq(items.length()).choose(items, copy(code, count)) : items;
  }

  private Expr copy(Code code, Expr length) {
    return code.make.callStatic(Arrays.class, "copyOf", items, length).to(items.type());
  }
}
