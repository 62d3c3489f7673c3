package dev.streamfuse.core.recognize;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.javac.Guava;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Source;
import dev.streamfuse.core.stages.collection.CollectionSource;
import dev.streamfuse.core.stages.optional.OptionalStep;
import dev.streamfuse.core.stages.source.ArraySource;
import dev.streamfuse.core.stages.source.BitSetSource;
import dev.streamfuse.core.stages.source.ChoiceSource;
import dev.streamfuse.core.stages.source.ConcatSource;
import dev.streamfuse.core.stages.source.GenerateSource;
import dev.streamfuse.core.stages.source.IterateSource;
import dev.streamfuse.core.stages.source.IteratorSource;
import dev.streamfuse.core.stages.source.LinesSource;
import dev.streamfuse.core.stages.source.OptionalSource;
import dev.streamfuse.core.stages.source.RangeSource;
import dev.streamfuse.core.stages.source.SpliteratorSource;
import dev.streamfuse.core.stages.source.TextSource;
import dev.streamfuse.core.stages.source.ValuesSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of sources. */
final class Sources {
  private static final String GUAVA_STREAMS = Guava.className("Streams");

  private Sources() {}

  /** The source that an expression is, or null. */
  static @Nullable Source read(CallReader reader, JCExpression tree) {
    if (tree instanceof JCConditional conditional) {
      return choice(reader, conditional);
    }
    Call call = reader.call(tree);
    return call == null ? null : read(call);
  }

  private static @Nullable Source read(Call call) {
    if (call.isStatic(Api.STREAM)) {
      return switch (call.signature()) {
        case "of/1" ->
            call.method().isVarArgs() && !ValuesSource.fits(call)
                ? new ArraySource(call)
                : new ValuesSource(call);
        case "empty/0" -> new ValuesSource(call);
        case "ofNullable/1" -> OptionalSource.ofNullable(call);
        case "range/2", "rangeClosed/2" -> new RangeSource(call);
        case "iterate/2", "iterate/3" -> new IterateSource(call);
        case "generate/1" -> new GenerateSource(call);
        case "concat/2" -> concat(call);
        default -> null;
      };
    }
    if (call.isStatic(Api.ARRAYS) && call.name().equals("stream")) {
      return new ArraySource(call);
    }
    if (call.isStatic(Api.STREAM_SUPPORT) && call.arity() == 2) {
      return SpliteratorSource.read(call);
    }
    if (call.isInstance(Api.OPTIONAL) && call.signature().equals("stream/0")) {
      return OptionalSource.read(call, requireNonNull(call.receiver()));
    }
    if (call.isJdkMember(Collection.class, "stream/0")) {
      return CollectionSource.read(call);
    }
    if (call.isJdkMember(CharSequence.class, "chars/0")
        || call.isJdkMember(CharSequence.class, "codePoints/0")) {
      return TextSource.read(call);
    }
    if (call.is(String.class, "lines/0")) {
      return new LinesSource(call);
    }
    if (call.is(BitSet.class, "stream/0")) {
      return BitSetSource.read(call);
    }
    return Syntax.ownerName(call.method()).equals(GUAVA_STREAMS) && call.reader().movesUserCode()
        ? guava(call)
        : null;
  }

  private static @Nullable Source guava(Call call) {
    if (call.name().equals("concat")) {
      boolean listsParts = call.tree().varargsElement != null && call.arity() > 0;
      return listsParts && call.resultShape() == Shape.OBJECT ? concat(call) : null;
    }
    if (!call.signature().equals("stream/1")) {
      return null;
    }
    return switch (call.method().type.getParameterTypes().head.tsym.getQualifiedName().toString()) {
      case "java.lang.Iterable" -> CollectionSource.ofIterable(call);
      case "java.util.Iterator" -> new IteratorSource(call);
      case "java.util.Optional" ->
          Syntax.isNull(call.argument(0)) ? null : OptionalSource.read(call, call.argument(0));
      default -> null;
    };
  }

  private static @Nullable Source concat(Call call) {
    List<Pipeline> halves = new ArrayList<>();
    for (JCExpression half : call.tree().args) {
      Pipeline pipeline = Pipelines.known(call.reader().nested(), half);
      if (pipeline == null || !mayBeLooped(pipeline)) {
        return null;
      }
      halves.add(pipeline);
    }
    return new ConcatSource(call, halves);
  }

  /** Unknown code would show how concat sizes and buffers it. */
  private static boolean mayBeLooped(Pipeline part) {
    for (Pipeline path : ChoiceSource.paths(part)) {
      if (path.source() instanceof CollectionSource collection
          ? !collection.mayBeLooped()
          : path.source().traits().contains(Trait.CALLS_UNKNOWN_CODE)) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Source choice(CallReader reader, JCConditional tree) {
    // A variable that the condition sets is unassigned on one side, where it cannot be passed on.
    if (!reader.movesUserCode()
        || Syntax.contains(
            tree.cond,
            node ->
                node instanceof JCBindingPattern
                    || Syntax.assignmentTarget(node) != null
                    || (node.type != null && (node.type.isTrue() || node.type.isFalse())))) {
      return null;
    }
    Pipeline ifTrue = branch(reader, tree.truepart);
    Pipeline ifFalse = branch(reader, tree.falsepart);
    if (ifTrue == null || ifFalse == null) {
      return null;
    }
    Operand condition =
        reader.operand(tree.cond, reader.javac().syms.booleanType, "condition", Operand.Check.NONE);
    return new ChoiceSource(condition, ifTrue, ifFalse);
  }

  private static @Nullable Pipeline branch(CallReader reader, JCExpression tree) {
    Pipeline pipeline = Pipelines.known(reader.withoutVariables().nested(), tree);
    // The lambda of an Optional step may be pasted, and its variables would not outlive the branch.
    if (pipeline == null || !pipeline.all(OptionalStep.class).isEmpty()) {
      return null;
    }
    // These would decide at run time how all later stages are driven, and when they start.
    return pipeline.hasOperation(Trait.STOPS_EARLY) || pipeline.hasOperation(Trait.SORTS)
        ? null
        : pipeline;
  }
}
