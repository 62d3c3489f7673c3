package dev.streamfuse.strategies;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.StreamChain;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.stages.operation.LimitOp;
import dev.streamfuse.core.stages.operation.Selection;
import dev.streamfuse.core.stages.operation.SkipOp;
import dev.streamfuse.core.stages.operation.SortedOp;
import dev.streamfuse.core.stages.terminal.FindTerminal;
import dev.streamfuse.strategies.effects.Blame;
import dev.streamfuse.strategies.effects.ComparatorAnalysis;
import dev.streamfuse.strategies.effects.Effect;
import dev.streamfuse.strategies.effects.Effects;
import dev.streamfuse.strategies.effects.PipelineAnalysis;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a sort of which only the head is read into a selection. */
final class Selections {
  private static final String SELECT = "the head of the stream is selected without a full sort";

  private final PipelineAnalysis analysis;
  private final RewriteDecisions decisions;

  Selections(PipelineAnalysis analysis, RewriteDecisions decisions) {
    this.analysis = analysis;
    this.decisions = decisions;
  }

  StreamChain apply(StreamChain chain) {
    List<Operation> operations = new ArrayList<>(chain.pipeline().operations());
    for (int i = 0; i < operations.size(); i++) {
      if (operations.get(i) instanceof SortedOp sort) {
        Selection selection = selection(chain, i, sort);
        operations.set(i, selection == null ? sort : sort.selecting(selection));
      }
    }
    return chain.with(chain.pipeline().with(operations));
  }

  private @Nullable Selection selection(StreamChain chain, int index, SortedOp sort) {
    List<Operation> operations = chain.pipeline().operations();
    SkipOp skip = null;
    LimitOp limit = null;
    for (Operation later : operations.subList(index + 1, operations.size())) {
      if (later instanceof LimitOp found) {
        limit = found;
        break;
      } else if (later instanceof SkipOp found && skip == null) {
        skip = found;
      } else if (!later.traits().contains(Trait.ONE_TO_ONE)) {
        return null;
      }
    }
    if (limit == null && !(chain.terminal() instanceof FindTerminal)) {
      return null;
    }
    Selection.Care care =
        care(sort, analysis.running(chain.pipeline().parts().subList(0, index + 1)));
    return care == null ? null : new Selection(skip, limit, care);
  }

  /** What a selection must do to be exact, or null if it is refused. */
  private Selection.@Nullable Care care(SortedOp sort, Effects upstream) {
    Call call = sort.call();
    if (call.resultShape() != Shape.OBJECT) {
      decisions.allows(call, SELECT, null);
      return Selection.Care.NONE;
    }
    Callback comparator = sort.comparator();
    List<Type> element = call.tree().type.getTypeArguments();
    ComparatorAnalysis.Keys keys =
        element.isEmpty()
            ? null
            : analysis
                .comparators()
                .keys(call.tree(), comparator == null ? null : comparator.tree(), element.get(0));
    if (keys == null) {
      Blame effect =
          comparator == null ? null : analysis.ofFunction(comparator.tree()).sideEffect();
      String objection =
          effect != null
              ? effect.describe()
              : "the order may fail or contradict itself on pairs that are then not compared";
      return decisions.allowsDespite(call, SELECT, objection) ? Selection.Care.NONE : null;
    }
    // A selection reads keys sooner than the sort, or reads some that the sort would not.
    Blame effect = keys.effects().sideEffect();
    effect = effect != null ? effect : keys.effects().first(Effect.NEVER_ENDS);
    if (!decisions.allows(call, SELECT, effect)) {
      return null;
    }
    if (effect != null) {
      return Selection.Care.NONE;
    }
    if (!keys.isUniform()
        || (upstream.first(Effect.WRITES, Effect.RUNS_SOURCE_CODE) != null
            && keys.effects().has(Effect.READS_STATE))) {
      return Selection.Care.PROBE_KEYS;
    }
    return upstream.noise() == null ? Selection.Care.NONE : Selection.Care.DEFER_FAILURE;
  }
}
