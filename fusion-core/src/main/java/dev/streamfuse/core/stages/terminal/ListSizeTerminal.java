package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Step;
import dev.streamfuse.core.model.flow.Terminal;
import java.util.Set;

/** {@code size} or {@code isEmpty} of a collected list, without the list. */
public final class ListSizeTerminal extends Terminal {
  public ListSizeTerminal(Call call) {
    super(call);
  }

  private boolean asksForEmpty() {
    return call().name().equals("isEmpty");
  }

  @Override
  public Set<Trait> traits() {
    return asksForEmpty() ? Set.of(Trait.STOPS_EARLY) : Set.of();
  }

  @Override
  public Value run(Code code, Feed feed) {
    Var size = code.var("size", code.make.of(0));
    Step step =
        (at, element, exit) -> {
          at.increment(size);
          if (asksForEmpty()) {
            exit.take(at);
          }
        };
    feed.drive(code, Receiver.of(step));
    return asksForEmpty() ? size.eq(0) : size;
  }

  @Override
  public Expr onLibrary(Code code, Expr stream) {
    Expr size = stream.call("count").to(code.javac.syms.intType);
    return asksForEmpty() ? size.eq(0) : size;
  }
}
