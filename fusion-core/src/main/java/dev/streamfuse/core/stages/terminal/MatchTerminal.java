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
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.Set;

/** {@code anyMatch}, {@code allMatch} and {@code noneMatch}. */
final class MatchTerminal extends Terminal {
  private final Callback predicate;

  MatchTerminal(Call call) {
    super(call);
    predicate = Callbacks.required(call, 0);
  }

  @Override
  protected List<Callback> arguments() {
    return List.of(predicate);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.STOPS_EARLY);
  }

  @Override
  public Value run(Code code, Feed feed) {
    Var found = code.var("found", code.make.of(false));
    Step step =
        (at, element, exit) ->
            exit.unlessSurplus(
                at,
                found.not(),
                open -> {
                  Expr matches = predicate.test(open, element);
                  open.ifThen(
                      call().name().equals("allMatch") ? matches.not() : matches,
                      then -> {
                        then.assign(found, then.make.of(true));
                        exit.take(then);
                      });
                });
    feed.drive(code, Receiver.until(found, step));
    return call().name().equals("anyMatch") ? found : found.not();
  }
}
