package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.flow.Buffer;
import dev.streamfuse.core.model.flow.Buffered;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Function;

/** A whole sort of what a feed yields. */
record Sorting(Feed upstream, Function<Code, Order> order) implements Buffered {
  @Override
  public Buffer inArray(Code code) {
    Order by = order.apply(code);
    Buffer buffer = upstream.drainToSort(code);
    by.sort(code, buffer);
    return buffer;
  }

  @Override
  public Expr inList(Code code) {
    Size size = upstream.flow().size();
    if (size.exact() != null && !size.isFixed()) {
      // Only an array fails on an element beyond the promised size.
      Buffer sorted = inArray(code);
      return code.make.create(
          ArrayList.class, code.make.callStatic(Arrays.class, "asList", sorted.trimmed(code)));
    }
    Order by = order.apply(code);
    size.requireFitsArray(code);
    Expr list = code.let("result", size.newList(code));
    upstream.forEach(
        code, (at, element) -> at.run(list.call("add", element.get(at).as(Object.class))));
    by.sort(code, list);
    return list;
  }
}
