package dev.streamfuse.core.recognize.handedon;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.recognize.Pipelines;
import dev.streamfuse.core.stages.collection.CollectionSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inner stream of a flatMap that stays on a real stream. For an empty collection it is null,
 * which flatMap takes for empty, so that no stream is built for a row without a match.
 */
public record SkippedIfEmpty(CollectionSource source, List<Operation> operations) implements Chain {
  /** Null unless the stream starts from a collection, and making its stages has no effect. */
  public static @Nullable SkippedIfEmpty read(Call last) {
    Pipeline pipeline =
        Pipelines.known(last.reader().withoutVariables().keepingFunctions(), last.tree());
    if (pipeline == null
        || !(pipeline.source() instanceof CollectionSource source)
        || !source.mayShowEmptiness()
        || source.call().receiver() == null) {
      return null;
    }
    for (Operation operation : pipeline.operations()) {
      for (Operand argument : operation.all(Operand.class)) {
        if (!argument.isInert() || argument.isChecked()) {
          return null;
        }
      }
    }
    return new SkippedIfEmpty(source, pipeline.operations());
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(source.subject()));
    for (Operation operation : operations) {
      parts.addAll(operation.parts());
    }
    return parts;
  }

  @Override
  public Value emit(Code code) {
    source.prepare(code);
    Expr whole = source.subject().expr(code).as(Collection.class).call("stream");
    for (Operation operation : operations) {
      operation.prepare(code);
      whole = operation.onLibrary(code, whole);
    }
    return source.isKnownToBeEmpty(code).choose(code.make.zero(whole.type()), whole);
  }
}
