package dev.streamfuse.strategies;

import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Source;
import dev.streamfuse.core.model.flow.StreamChain;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.recognize.ForeignTails;
import dev.streamfuse.core.stages.flatmap.StreamMapper;
import dev.streamfuse.core.stages.operation.FlatMapOp;
import dev.streamfuse.core.stages.operation.MapMultiOp;
import dev.streamfuse.core.stages.source.ChoiceSource;
import dev.streamfuse.core.stages.source.ConcatSource;
import dev.streamfuse.core.stages.source.ForeignSource;
import dev.streamfuse.strategies.effects.Effect;
import dev.streamfuse.strategies.effects.Effects;
import dev.streamfuse.strategies.effects.PipelineAnalysis;
import java.util.ArrayList;
import java.util.List;

/** Refuses the shapes for which no loop does what the library does, on every JDK. */
final class Exactness {
  private final Policy policy;
  private final PipelineAnalysis analysis;

  Exactness(Policy policy, PipelineAnalysis analysis) {
    this.policy = policy;
    this.analysis = analysis;
  }

  void require(StreamChain chain) {
    if (chain.pipeline().source() instanceof ForeignSource) {
      requireIndependentOfFlags(chain);
    }
    if (!policy.trustsContracts()
        && chain.pipeline().source() instanceof ConcatSource concat
        && concat.has(Trait.TRUSTS_COLLECTION)) {
      throw untrusted();
    }

    require(chain, chain.pipeline(), chain.shortCircuits());
    for (StreamMapper mapper : chain.terminal().all(StreamMapper.class)) {
      for (Pipeline inner : mapper.pipelines()) {
        require(chain, inner, false);
      }
    }
  }

  /**
   * What a foreign stream does first, and whether it runs at all, depends on flags we cannot see.
   */
  private void requireIndependentOfFlags(StreamChain chain) {
    Terminal terminal = chain.terminal();
    if ((terminal.has(Trait.USES_EXACT_SIZE) && Boundaries.keepsSize(chain.pipeline().operations()))
        || (!ForeignTails.hasOnlyQuietOperands(terminal)
            && analysis.settingUp(List.of(terminal)).noise() != null)) {
      throw Refusal.unknownSource();
    }
  }

  private void require(StreamChain chain, Pipeline pipeline, boolean stopsOutside) {
    for (Pipeline path : ChoiceSource.paths(pipeline)) {
      requireOfPath(chain, path, stopsOutside);
    }
  }

  private void requireOfPath(StreamChain chain, Pipeline pipeline, boolean stopsOutside) {
    boolean stops = stopsOutside || pipeline.hasOperation(Trait.STOPS_EARLY);
    if (pipeline.source() instanceof ConcatSource concat) {
      for (Pipeline half : concat.pipelines()) {
        if (stops && (runsAhead(chain, half) || returnsFirst(half, after(chain, pipeline, 0)))) {
          throw new Refusal(
              Reason.BUFFERED_CONCAT,
              "Under a short circuit, concat runs the stages of its parts ahead of those that follow;"
                  + " move them after the concat.");
        }
        require(chain, half, stops);
      }
    }
    boolean pushed = false;
    for (Operation operation : pipeline.operations()) {
      if (operation instanceof FlatMapOp flatMap) {
        if (stops) {
          requireLazy(
              chain,
              flatMap.mapper(),
              pushed,
              after(chain, pipeline, pipeline.operations().indexOf(flatMap) + 1));
        }
        for (Pipeline inner : flatMap.mapper().pipelines()) {
          require(chain, inner, stops);
        }
      }
      pushed |= operation instanceof MapMultiOp;
    }
  }

  private void requireLazy(
      StreamChain chain, StreamMapper mapper, boolean afterMapMulti, List<Stage> later) {
    if (afterMapMulti) {
      throw jdkDependent(
          "what a mapMulti pushes into a flatMap", "replace the mapMulti by a flatMap");
    }
    boolean opaque = mapper.isOpaque();
    for (Pipeline inner : mapper.pipelines()) {
      opaque |= inner.source() instanceof ForeignSource;
      if (runsAhead(chain, inner)) {
        throw jdkDependent(
            "an inner stream with its own flatMap, mapMulti or callbacks after a sort",
            "chain the flatMaps one after the other");
      }
      if (returnsFirst(inner, later)) {
        throw jdkDependent(
            "the stages of an inner stream whose source a later stage may change",
            "move them after the flatMap");
      }
    }
    if (opaque && !policy.trustsContracts()) {
      throw untrusted();
    }
    if (opaque) {
      throw jdkDependent(
          "an inner stream that is made elsewhere", "write the inner pipeline in the lambda");
    }
  }

  /** The stages that an element may meet after some of a pipeline's operations, and maybe more. */
  private static List<Stage> after(StreamChain chain, Pipeline pipeline, int passed) {
    List<Operation> operations = pipeline.operations();
    List<Stage> later = new ArrayList<>(operations.subList(passed, operations.size()));
    if (pipeline != chain.pipeline()) {
      later.addAll(chain.pipeline().operations());
    }
    later.add(chain.terminal());
    return later;
  }

  /**
   * Whether it could be seen that a source's {@code tryAdvance} returns before the later stages
   * run, as it does if the library has to buffer for stages in between. It has looked for changes
   * by then.
   */
  private boolean returnsFirst(Pipeline pipeline, List<Stage> later) {
    for (Pipeline path : ChoiceSource.paths(pipeline)) {
      Source source = path.source();
      boolean mayChange = source.has(Trait.TRUSTS_COLLECTION) && !analysis.isFixed(source);
      if (!path.operations().isEmpty()
          && !path.hasOperation(Trait.SORTS)
          && (source.has(Trait.CALLS_UNKNOWN_CODE)
              || (mayChange && analysis.running(later).has(Effect.WRITES)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether buffering all that one source element yields could be told from running lazily. */
  private boolean runsAhead(StreamChain chain, Pipeline pipeline) {
    if (pipeline.source() instanceof ChoiceSource) {
      return ChoiceSource.paths(pipeline).stream().anyMatch(path -> runsAhead(chain, path));
    }
    if (pipeline.source() instanceof ConcatSource concat) {
      for (Pipeline half : concat.pipelines()) {
        if (runsAhead(chain, half)) {
          return true;
        }
      }
    }
    List<Operation> operations = pipeline.operations();
    int first = 0;
    while (first < operations.size() && !buffers(operations.get(first))) {
      first++;
    }
    if (first == operations.size()) {
      return false;
    }
    // The sort itself runs in full either way.
    int from = operations.get(first).traits().contains(Trait.SORTS) ? first + 1 : first;
    List<Operation> ahead = operations.subList(from, operations.size());
    Effects effects = analysis.running(pipeline.parts().subList(0, from + 1), ahead);
    for (Operation operation : ahead) {
      if (operation.has(Trait.ENDLESS) || operation.has(Trait.PUSHES)) {
        return true;
      }
    }
    return effects.noise() != null
        || (effects.has(Effect.READS_STATE)
            && analysis.running(chain.all(Stage.class)).has(Effect.WRITES));
  }

  private static boolean buffers(Operation operation) {
    return operation.traits().contains(Trait.EXPANDS) || operation.traits().contains(Trait.SORTS);
  }

  private static Refusal jdkDependent(String shape, String remedy) {
    return new Refusal(
        Reason.JDK_DEPENDENT,
        "Under a short circuit, JDK 17 and 25 differ in how far they run "
            + shape
            + "; "
            + remedy
            + ".");
  }

  private static Refusal untrusted() {
    return new Refusal(
        Reason.UNTRUSTED_SOURCE,
        "The class of an inner stream's source cannot be tested here; the safe strategy would trust it.");
  }
}
