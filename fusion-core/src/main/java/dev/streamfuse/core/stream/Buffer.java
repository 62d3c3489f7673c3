package dev.streamfuse.core.stream;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** A growing array of elements, which unlike a list can hold primitives. */
public final class Buffer {
  private static final int FIRST_CAPACITY = 16;

  private final Var items;
  private final Var count;
  private final boolean grows;

  /** Takes over an array. Unless it may grow, it must have room for every element. */
  public Buffer(Code code, Expr array, boolean grows) {
    items = code.var("items", array);
    count = code.var("count", code.make.of(0));
    this.grows = grows;
  }

  /** A buffer for all elements of a flow. It fails as the library does if they are too many. */
  public static Buffer forAll(Code code, Flow flow) {
    Size size = flow.size();
    size.requireFitsArray(code);
    Lazy exact = size.exact();
    if (exact != null && size.isFixed() && !size.mayBeUnknown()) {
      Expr length = exact.get().to(code.javac.syms.intType);
      return new Buffer(code, code.make.newArray(flow.element(), length), false);
    }
    Expr capacity = size.capacity(code);
    return capacity == null
        ? growing(code, flow.element())
        : new Buffer(code, code.make.newArray(flow.element(), capacity), true);
  }

  public static Buffer growing(Code code, Type element) {
    return new Buffer(code, code.make.newArray(element, code.make.of(FIRST_CAPACITY)), true);
  }

  public Var items() {
    return items;
  }

  public Var count() {
    return count;
  }

  public void add(Code code, Value element) {
    Expr value = element.as(code, code.javac.types.elemtype(items.type()));
    if (grows) {
      Expr doubled = count.to(code.javac.syms.longType).plus(count).plus(FIRST_CAPACITY);
      Expr length = code.make.min(doubled, code.make.of((long) Size.MAX_ARRAY));
      code.ifThen(
          count.eq(items.length()),
          full -> full.assign(items, copy(full, length.to(code.javac.syms.intType))));
    }
    code.assign(items.at(count), value);
    code.increment(count);
  }

  public void forEach(Code code, BiConsumer<Code, Value> body) {
    code.count(code.make.of(0), count, (loop, index) -> body.accept(loop, items.at(index)));
  }

  /** An array of exactly the elements. */
  public Expr trimmed(Code code) {
    return grows ? count.eq(items.length()).choose(items, copy(code, count)) : items;
  }

  private Expr copy(Code code, Expr length) {
    return code.make.callStatic(Arrays.class, "copyOf", items, length).to(items.type());
  }
}
