package dev.streamfuse.core.stages.collector;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One running collection: a collector with the state that it fills. */
public record Accumulation(BiConsumer<Code, Value> adder, Function<Code, Value> finisher) {
  public void add(Code code, Value element) {
    adder.accept(code, element);
  }

  public Value finish(Code code) {
    return finisher.apply(code);
  }
}
