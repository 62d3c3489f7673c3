package dev.streamfuse.core.source;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.stream.Lazy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a collection whose class is unknown. Its iterator is all that most loops need, so
 * it is bound ahead of the loop, with a spliterator and a size, only if some stage asks for that.
 */
final class PulledStream {
  private final Call source;
  private final Expr isUnknown;
  private final Expr stream;
  private final Lazy spliterator;
  private final Lazy size;
  private final Var iterator;
  private final Code binding;
  private final List<Code> loopStarts = new ArrayList<>();
  private boolean bindsAtOnce;

  /** The last argument is the iterator of a known collection, or null if no loop needs one. */
  PulledStream(Code code, Call source, Expr isUnknown, Expr stream, @Nullable Expr known) {
    this.source = source;
    this.isUnknown = isUnknown;
    this.stream = stream;
    Code place = code.section();
    spliterator =
        new Lazy(
            place, "spliterator", at -> at.var("spliterator", at.javac.type(Spliterator.class)));
    size = new Lazy(place, "size", at -> at.var("size", at.make.of(0L)));
    iterator = code.newVar("iterator", code.javac.type(Iterator.class));
    binding = code.section();
    // By then all stages have said what they need.
    code.emission.onCompletion(() -> write(known));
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

  /** The iterator, for a loop that starts here. */
  Expr iterator(Code code) {
    loopStarts.add(code.section());
    return iterator;
  }

  private void write(@Nullable Expr known) {
    if (!bindsAtOnce && !size.isUsed() && !spliterator.isUsed() && loopStarts.size() == 1) {
      Expr pulled = RealStreams.sequential(source, stream).call("iterator");
      loopStarts.get(0).declare(iterator, known == null ? pulled : isUnknown.choose(pulled, known));
      return;
    }
    Expr none = binding.make.zero(iterator.type());
    binding.declare(iterator, known == null ? none : isUnknown.choose(none, known));
    binding.ifThen(isUnknown, this::bind);
  }

  private void bind(Code code) {
    Expr own = code.let("spliterator", RealStreams.spliterator(source, stream));
    if (spliterator.isUsed()) {
      code.assign(spliterator.get(), own);
    }
    Expr exact = own.call("getExactSizeIfKnown");
    if (size.isUsed()) {
      code.assign(size.get(), exact);
    } else {
      code.run(exact);
    }
    code.assign(iterator, RealStreams.iterator(code, own));
  }
}
