package dev.streamfuse.core.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.stream.Feed;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Reads an ArrayList or a {@code List.of} list by index, and any other collection through its
 * iterator, in one loop. At a site that sees several classes the JIT inlines no call of an
 * iterator, but it does inline these. No step checks for a change to the list.
 */
final class IndexedLoop {
  private IndexedLoop() {}

  static Feed.Loop over(Code code, Expr collection) {
    Expr size =
        code.let(
            "size",
            CollectionClasses.isIndexed(code, collection)
                .choose(collection.call("size"), code.make.of(-1)));
    Expr iterates = size.lt(0);
    Expr none = code.make.zero(code.javac.type(Iterator.class));
    Expr iterator = code.let("iterator", iterates.choose(collection.call("iterator"), none));
    return (at, body) -> {
      Var index = at.var("i", at.make.of(0));
      // Stepping after the call instead makes HotSpot's code for a short ArrayList 3 times slower.
      Expr position = index.postIncrement();
      // A call of its own for ArrayList leaves the other with two classes, which inline.
      Expr indexed =
          collection
              .isInstance(ArrayList.class)
              .choose(
                  collection.as(ArrayList.class).call("get", position),
                  collection.as(List.class).call("get", position));
      at.loop(
          iterates.choose(iterator.call("hasNext"), index.lt(size)),
          each -> body.accept(each, iterates.choose(iterator.call("next"), indexed)));
    };
  }
}
