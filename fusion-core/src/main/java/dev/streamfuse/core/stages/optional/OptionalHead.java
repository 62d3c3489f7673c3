package dev.streamfuse.core.stages.optional;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Maybe;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.StreamChain;
import java.util.List;

/** What an Optional chain starts from: a factory, a stream's terminal, or any other expression. */
public sealed interface OptionalHead extends Part {
  /** Gives an Optional, virtual or real. */
  Value emit(Code code);

  /** An Optional made elsewhere. */
  record Given(Operand optional) implements OptionalHead {
    @Override
    public List<Operand> parts() {
      return List.of(optional);
    }

    @Override
    public Value emit(Code code) {
      optional.evaluate(code);
      return optional.value(code);
    }
  }

  /** The result of a stream. */
  record Streamed(StreamChain stream) implements OptionalHead {
    @Override
    public List<StreamChain> parts() {
      return List.of(stream);
    }

    @Override
    public Value emit(Code code) {
      return requireNonNull(stream.emit(code)).keep(code, "optional");
    }
  }

  /** {@code empty}. The call stays, or an analyser would take the value for a null that is used. */
  final class Empty extends Stage implements OptionalHead {
    Empty(Call call) {
      super(call);
    }

    @Override
    protected List<Operand> arguments() {
      return List.of();
    }

    @Override
    public Value emit(Code code) {
      return code.let("optional", code.make.callStatic(call().method()));
    }
  }

  /** {@code of} or {@code ofNullable}. */
  final class Factory extends Stage implements OptionalHead {
    private final Operand value;

    Factory(Call call) {
      super(call);
      boolean rejectsNull =
          call.name().equals("of")
              && !call.argument(0).type.isPrimitive()
              && call.resultShape() == Shape.OBJECT;
      value = call.operand(0, "value", rejectsNull ? Operand.Check.NOT_NULL : Operand.Check.NONE);
    }

    @Override
    protected List<Operand> arguments() {
      return List.of(value);
    }

    @Override
    public Value emit(Code code) {
      prepare(code);
      Shape shape = call().resultShape();

      Value content = value.value(code);
      return call().name().equals("of")
          ? new Maybe(code, shape, code.make.of(true), content, null)
          : Maybe.ofNullable(code, content);
    }
  }
}
