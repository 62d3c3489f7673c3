package dev.streamfuse.core.stages.terminal;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Step;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.model.function.Register;
import java.util.Set;

/** {@code findFirst} and {@code findAny}, which agree in a sequential stream. */
public final class FindTerminal extends Terminal {
  FindTerminal(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STOPS_EARLY);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Var found = code.var("found", code.make.of(false));
    Register first =
        Register.forElements(code, "first", feed.flow().element(), feed.unseenBoxesOf());
    Step step =
        (at, element, exit) ->
            exit.unlessSurplus(
                at,
                found.not(),
                open -> {
                  first.write(open, element);
                  open.assign(found, open.make.of(true));
                  exit.take(open);
                });
    feed.drive(code, Receiver.until(found, step));
    return Maybe.found(code, call().resultShape(), found, first.read(code));
  }
}
