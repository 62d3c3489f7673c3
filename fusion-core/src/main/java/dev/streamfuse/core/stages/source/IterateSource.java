package dev.streamfuse.core.stages.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Label;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.Register;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Both forms of {@code iterate}. The next element is computed only when one is wanted. */
public final class IterateSource extends PlainSource {
  private final Operand seed;
  private final @Nullable Callback test;
  private final Callback next;

  public IterateSource(Call call) {
    super(call);
    seed = call.operand(0, "seed");
    test = call.arity() == 3 ? Callbacks.required(call, 1) : null;
    next = Callbacks.required(call, call.arity() - 1);
  }

  @Override
  protected List<Argument> arguments() {
    return test == null ? List.of(seed, next) : List.of(seed, test, next);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.ENDLESS);
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    return Feed.looping(
        Flow.plain(element(), Size.UNKNOWN, shortCircuits),
        (at, body) -> {
          Register current = Register.forResults(at, "current", seed.value(at), next);
          at.block("iterate", (block, end) -> loop(block, end, current, body));
        });
  }

  private void loop(Code code, Label end, Register current, BiConsumer<Code, Value> body) {
    code.loop(
        code.make.of(true),
        loop -> {
          Value element = current.read(loop);
          if (test != null) {
            loop.ifThen(test.test(loop, element).not(), failed -> failed.jump(end));
          }
          body.accept(loop, element);
          current.write(loop, next.callToStore(loop, element));
        });
  }
}
