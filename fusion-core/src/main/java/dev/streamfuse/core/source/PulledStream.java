package dev.streamfuse.core.source;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.stream.Lazy;
import java.util.Spliterator;

/**
 * The stream of a collection whose class is unknown. Its iterator is all that most loops need, so
 * its spliterator and size get a variable only if some stage asks for them.
 */
final class PulledStream {
  private final Call source;
  private final Expr stream;
  private final Lazy spliterator;
  private final Lazy size;
  private boolean bindsAtOnce;

  PulledStream(Code code, Call source, Expr stream) {
    this.source = source;
    this.stream = stream;
    Code place = code.section();
    spliterator =
        new Lazy(
            place, "spliterator", at -> at.var("spliterator", at.javac.type(Spliterator.class)));
    size = new Lazy(place, "size", at -> at.var("size", at.make.of(0L)));
  }

  Expr spliterator() {
    return spliterator.get();
  }

  Expr size() {
    return size.get();
  }

  void bindAtOnce() {
    bindsAtOnce = true;
  }

  /** Sets the iterator, in code that is written once all stages have said what they need. */
  void open(Code code, Var iterator) {
    code.emission.onCompletion(() -> write(code, iterator));
  }

  private void write(Code code, Var iterator) {
    if (!bindsAtOnce && !size.isUsed() && !spliterator.isUsed()) {
      code.assign(iterator, RealStreams.sequential(source, stream).call("iterator"));
      return;
    }
    Expr own = code.let("spliterator", RealStreams.spliterator(source, stream));
    if (spliterator.isUsed()) {
      code.assign(spliterator.get(), own);
    }
    Expr known = own.call("getExactSizeIfKnown");
    if (size.isUsed()) {
      code.assign(size.get(), known);
    } else {
      code.run(known);
    }
    code.assign(iterator, RealStreams.iterator(code, own));
  }
}
