package dev.streamfuse.strategies;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.StreamChain;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.stages.operation.BoundaryOp;
import dev.streamfuse.core.stages.terminal.CountTerminal;
import dev.streamfuse.core.stages.terminal.LoopBodyTerminal;
import dev.streamfuse.core.stages.terminal.ToArrayTerminal;
import dev.streamfuse.strategies.effects.Blame;
import dev.streamfuse.strategies.effects.Effect;
import dev.streamfuse.strategies.effects.Effects;
import dev.streamfuse.strategies.effects.PipelineAnalysis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Merges a pipeline that collects with the code that reads the result. As written, the first runs
 * to its end before the second starts; merged, they take turns.
 */
public final class Boundaries {
  private static final String MERGE = "the stages on both sides of the collection take turns";
  private static final String CUT = "the stream stops as soon as the answer is known";

  private final Policy policy;
  private final PipelineAnalysis analysis;
  private final RewriteDecisions decisions;
  private final ResultUse resultUse;

  Boundaries(
      Policy policy, PipelineAnalysis analysis, RewriteDecisions decisions, ResultUse resultUse) {
    this.policy = policy;
    this.analysis = analysis;
    this.decisions = decisions;
    this.resultUse = resultUse;
  }

  /** Whether a call is {@code toList()} or {@code collect(toList())} on a stream. */
  public static boolean collectsToList(Call call) {
    if (!call.isStreamTerminal()) {
      return false;
    }
    Call collector =
        call.signature().equals("collect/1") ? call.reader().call(call.argument(0)) : null;
    return call.signature().equals("toList/0")
        || (collector != null && collector.is(Collectors.class, "toList/0"));
  }

  static boolean collectsToArray(Call call) {
    return call.isStreamTerminal()
        && (call.signature().equals("toArray/0") || ToArrayTerminal.storesWhatMapMakes(call));
  }

  static boolean keepsSize(List<Operation> operations) {
    for (Operation operation : operations) {
      if (!operation.traits().contains(Trait.ONE_TO_ONE)
          && !operation.traits().contains(Trait.SORTS)
          && !operation.traits().contains(Trait.SLICES)) {
        return false;
      }
    }
    return true;
  }

  /** The producer, its consumer's operations and their terminal as one chain; null if refused. */
  @Nullable StreamChain merge(StreamChain producer, List<Operation> operations, Terminal terminal) {
    Call boundary = producer.terminal().call();
    List<Stage> consumer = new ArrayList<>(operations);
    consumer.add(terminal);
    // Over the real collection the size would be known, and the callbacks skipped or reordered.
    if (terminal.traits().contains(Trait.USES_EXACT_SIZE)
        && keepsSize(operations)
        && hasCallbacks(consumer)) {
      return null;
    }
    List<Stage> above = producer.pipeline().parts();
    Effects first = analysis.running(above);
    Effects second = analysis.running(above, consumer);
    Blame objection = objection(first, second, analysis.settingUp(consumer));
    if (objection != null && second.has(Effect.WRITES) && mentionsSource(producer, consumer)) {
      decisions.decline(boundary, MERGE, "the later stages may change the source");
      return null;
    }
    if (!decisions.allows(boundary, MERGE, objection)) {
      return null;
    }
    List<Operation> all = new ArrayList<>(producer.pipeline().operations());
    all.add(new BoundaryOp(boundary, mode(producer, consumer, first, second, objection != null)));
    all.addAll(operations);
    return producer.with(producer.pipeline().with(all)).with(terminal);
  }

  /** Why taking turns could be noticed. A failure of the second side can be held back. */
  private @Nullable Blame objection(Effects first, Effects second, Effects secondSetup) {
    Blame early = second.sideEffect();
    early = early != null ? early : second.first(Effect.NEVER_ENDS);
    early = early != null ? early : secondSetup.noise();
    early = early != null ? early : secondSetup.first(Effect.WRITES_LOCAL);
    early = early != null ? early : second.first(Effect.JUMPS);
    early = early != null || !resultUse.insideTry() ? early : second.first(Effect.WRITES_LOCAL);
    boolean secondWrites = second.sideEffect() != null || secondSetup.sideEffect() != null;
    if (early != null
        && (first.noise() != null || (secondWrites && first.has(Effect.READS_STATE)))) {
      return first.sideEffect() != null ? first.sideEffect() : early;
    }
    boolean secondReads = second.has(Effect.READS_STATE) || secondSetup.has(Effect.READS_STATE);
    if (secondReads && first.sideEffect() != null) {
      return first.sideEffect();
    }
    boolean mayMeetSource =
        second.has(Effect.READS_BEYOND_RECORDS) || secondSetup.has(Effect.READS_BEYOND_RECORDS);
    return mayMeetSource ? first.first(Effect.RUNS_SOURCE_CODE) : null;
  }

  private BoundaryOp.Mode mode(
      StreamChain producer, List<Stage> consumer, Effects first, Effects second, boolean risked) {
    boolean stops = false;
    for (Stage stage : consumer) {
      stops |= stage.traits().contains(Trait.STOPS_EARLY);
    }
    boolean mayDrop =
        risked
            || first.noise() == null
            || (stops && decisions.allows(producer.terminal().call(), CUT, first.noise()));
    if (mayDrop) {
      return producer.has(Trait.PUSHES) ? BoundaryOp.Mode.DRAIN : BoundaryOp.Mode.STOP;
    }
    return second.failure() == null ? BoundaryOp.Mode.DRAIN : BoundaryOp.Mode.DRAIN_AND_DEFER;
  }

  /** Stops a count that is compared with a constant at the first number that settles it. */
  StreamChain countUpTo(StreamChain chain, long constant) {
    Pipeline pipeline = chain.pipeline();
    if (constant < 0
        || constant == Long.MAX_VALUE
        || keepsSize(pipeline.operations())
        || chain.has(Trait.PUSHES)) {
      return chain;
    }
    Call count = chain.terminal().call();
    return decisions.allows(count, CUT, analysis.running(pipeline.parts()).noise())
        ? chain.with(new CountTerminal(count, constant + 1))
        : chain;
  }

  private static boolean hasCallbacks(List<Stage> stages) {
    for (Stage stage : stages) {
      if (!stage.all(Callback.class).isEmpty() || stage.traits().contains(Trait.SORTS)) {
        return true;
      }
    }
    return false;
  }

  /** Collecting first is the usual way to change a collection while going through it. */
  private boolean mentionsSource(StreamChain producer, List<Stage> consumer) {
    if (!policy.ignoresEffects()) {
      return false;
    }
    Set<Symbol> sourceVariables = new HashSet<>();
    for (Operand operand : producer.pipeline().source().all(Operand.class)) {
      Syntax.forEach(
          operand.tree(),
          tree -> {
            if (TreeInfo.symbol(tree) instanceof VarSymbol variable
                && !variable.type.isPrimitive()
                && !Syntax.isSelf(tree)) {
              sourceVariables.add(variable);
            }
          });
    }
    for (Stage stage : consumer) {
      List<? extends JCTree> code =
          stage instanceof LoopBodyTerminal body
              ? List.of(body.loop().body)
              : stage.call().tree().args;
      for (JCTree tree : code) {
        if (Syntax.contains(tree, node -> sourceVariables.contains(TreeInfo.symbol(node)))) {
          return true;
        }
      }
    }
    return false;
  }
}
