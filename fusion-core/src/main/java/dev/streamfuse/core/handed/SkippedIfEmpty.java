package dev.streamfuse.core.handed;

import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Chain;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.recognize.Pipelines;
import dev.streamfuse.core.source.CollectionSource;
import dev.streamfuse.core.stream.Operation;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.user.UserCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inner stream of a flatMap that stays on a real stream. For an empty collection it is null,
 * which flatMap takes for empty, so that no stream is built for a row without a match.
 */
public final class SkippedIfEmpty implements Chain {
  private final JCMethodInvocation stream;
  private final CollectionSource source;
  private final List<Operand> arguments = new ArrayList<>();

  private SkippedIfEmpty(JCMethodInvocation stream, CollectionSource source) {
    this.stream = stream;
    this.source = source;
  }

  /** Null unless the stream starts from a collection, and making its stages has no effect. */
  public static @Nullable SkippedIfEmpty read(Call last) {
    Pipeline pipeline =
        Pipelines.known(last.reader().withoutVariables().keepingFunctions(), last.tree());
    if (pipeline == null
        || !(pipeline.source() instanceof CollectionSource source)
        || !source.mayBeKnown()
        || source.call().receiver() == null) {
      return null;
    }
    SkippedIfEmpty chain = new SkippedIfEmpty(last.tree(), source);
    for (Operation operation : pipeline.operations()) {
      chain.arguments.addAll(operation.all(Operand.class));
    }
    boolean isQuiet =
        chain.arguments.stream().allMatch(argument -> argument.isInert() && !argument.isChecked());
    return isQuiet ? chain : null;
  }

  @Override
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(source.subject()));
    parts.addAll(arguments);
    return parts;
  }

  @Override
  public Value emit(Code code) {
    UserCode copy = new UserCode(code);
    for (Operand operand : all(Operand.class)) {
      operand.evaluate(code);
      if (operand.value(code) instanceof Var variable) {
        copy.reading(variable, operand.tree());
      }
    }
    Expr whole = copy.expression(stream);
    return source.isKnownToBeEmpty(code).choose(code.make.zero(whole.type()), whole);
  }
}
