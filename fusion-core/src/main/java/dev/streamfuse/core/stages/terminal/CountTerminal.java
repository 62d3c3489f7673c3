package dev.streamfuse.core.stages.terminal;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Step;
import dev.streamfuse.core.model.flow.Terminal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code count}. Where the library knows the size it runs no callback, and neither do we. */
public final class CountTerminal extends Terminal {
  private final @Nullable Long enough;

  /** If only a comparison sees the count, counting may stop at a number that settles it. */
  public CountTerminal(Call call, @Nullable Long enough) {
    super(call);
    this.enough = enough;
  }

  @Override
  public Set<Trait> traits() {
    return enough == null
        ? Set.of(Trait.USES_EXACT_SIZE)
        : Set.of(Trait.USES_EXACT_SIZE, Trait.STOPS_EARLY);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Size size = feed.flow().size();
    Type counter = code.javac.syms.longType;
    Lazy exact = size.exact();
    if (exact != null && !size.mayBeUnknown()) {
      return exact.get().to(counter);
    }
    Var count = code.var("count", counter, exact == null ? code.make.of(0L) : exact.get());
    Step step =
        (at, element, exit) -> {
          at.increment(count);
          if (enough != null) {
            at.ifThen(count.ge(at.make.of((long) enough)), exit::take);
          }
        };
    code.ifThen(
        exact == null ? code.make.of(true) : count.lt(0),
        unknown -> {
          if (exact != null) {
            unknown.assign(count, unknown.make.of(0L));
          }
          feed.drive(unknown, Receiver.of(step));
        });
    return count;
  }
}
