package dev.streamfuse.core.stages.optional;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.flow.StreamChain;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of Optional's methods, and the reader of their chains. */
public final class Optionals {
  private Optionals() {}

  /** The step that a call is, or null. */
  public static @Nullable OptionalStep step(Call call) {
    Function<Call, OptionalStep> reader = readerOf(call);
    return reader == null ? null : reader.apply(call);
  }

  public static boolean isStep(Call call) {
    return readerOf(call) != null;
  }

  private static @Nullable Function<Call, OptionalStep> readerOf(Call call) {
    if (!call.isInstance(Api.OPTIONAL)) {
      return null;
    }
    return switch (call.signature()) {
      case "map/1" -> MapStep::new;
      case "filter/1" -> FilterStep::new;
      case "flatMap/1", "or/1" -> ReplaceStep::new;
      case "orElse/1", "orElseGet/1" -> DefaultStep::new;
      case "get/0",
          "getAsInt/0",
          "getAsLong/0",
          "getAsDouble/0",
          "orElseThrow/0",
          "orElseThrow/1" ->
          GetStep::new;
      case "isPresent/0", "isEmpty/0" -> PresenceStep::new;
      case "ifPresent/1", "ifPresentOrElse/2" -> ActionStep::new;
      default -> null;
    };
  }

  /**
   * Reads an expression as the longest chain that ends in it. The function, if any, reads a
   * stream's terminal call, and gives null for one that stays as written.
   */
  public static OptionalChain read(
      CallReader reader,
      JCExpression expression,
      @Nullable Function<Call, @Nullable StreamChain> streams) {
    Deque<OptionalStep> steps = new ArrayDeque<>();
    JCExpression rest = expression;
    Call call = reader.call(rest);
    while (call != null && steps.size() < Limits.STAGES / 2) {
      // The result of get or orElse may be an Optional too, but it starts another chain.
      OptionalStep step =
          ((steps.isEmpty() && streams != null) || yieldsOptional(call)) ? step(call) : null;
      if (step == null) {
        break;
      }
      steps.addFirst(step);
      rest = requireNonNull(call.receiver());
      call = mustStandFirst(step) ? null : reader.call(rest);
    }
    Shape shape = Shape.inside(reader.javac(), rest.type);
    return new OptionalChain(head(reader, rest, call, shape, streams), List.copyOf(steps), shape);
  }

  private static boolean yieldsOptional(Call call) {
    return Api.declaring(call.method()) == Api.OPTIONAL
        && call.method().getReturnType().tsym == call.method().owner;
  }

  /** An argument that stays at the call site would run before the callbacks of earlier steps. */
  private static boolean mustStandFirst(OptionalStep step) {
    for (Operand operand : step.all(Operand.class)) {
      if (!operand.isInLambda() && !operand.isInert() && !operand.isMovable()) {
        return true;
      }
    }
    return false;
  }

  private static OptionalHead head(
      CallReader reader,
      JCExpression tree,
      @Nullable Call call,
      Shape shape,
      @Nullable Function<Call, @Nullable StreamChain> streams) {
    if (call != null && call.isStatic(Api.OPTIONAL) && yieldsOptional(call)) {
      return call.arity() == 0 ? new OptionalHead.Empty(call) : new OptionalHead.Factory(call);
    }
    StreamChain stream =
        call != null && streams != null && call.isStreamTerminal() ? streams.apply(call) : null;
    if (stream != null) {
      return new OptionalHead.Streamed(stream);
    }
    Type type = reader.javac().type(shape.optional());
    return new OptionalHead.Given(reader.operand(tree, type, "optional", Operand.Check.NONE));
  }
}
