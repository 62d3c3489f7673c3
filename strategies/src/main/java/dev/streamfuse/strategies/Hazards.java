package dev.streamfuse.strategies;

import com.sun.tools.javac.tree.JCTree;
import dev.streamfuse.core.call.Chain;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.nested.StreamMapper;
import dev.streamfuse.core.source.ChoiceSource;
import dev.streamfuse.core.source.CollectionSource;
import dev.streamfuse.core.source.ConcatSource;
import dev.streamfuse.core.stream.Operation;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.Source;
import dev.streamfuse.core.stream.StreamChain;
import dev.streamfuse.strategies.effects.Effect;
import dev.streamfuse.strategies.effects.PipelineAnalysis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out which precautions the loop of a chain needs. */
final class Hazards {

  private final Policy policy;
  private final PipelineAnalysis analysis;
  private final Set<JCTree> exposed = new HashSet<>();

  Hazards(Policy policy, PipelineAnalysis analysis) {
    this.policy = policy;

    this.analysis = analysis;
  }

  Assumptions assumptions(Chain chain) {
    if (!policy.trustsContracts()) {
      // A loop whose shape does not depend on the callbacks lets a debugger swap their code.
      return new Assumptions(Set.of(), true, true, false);
    }
    boolean mayWrite = false;
    for (StreamChain stream : chain.all(StreamChain.class)) {
      List<Stage> stages = new ArrayList<>(stream.pipeline().parts());
      stages.add(stream.terminal());
      mayWrite |= chain.has(Trait.TRUSTS_COLLECTION) && analysis.running(stages).has(Effect.WRITES);
      // A concat binds its parts at the call, so whatever runs after that may change them.
      mayWrite |=
          !stream.all(ConcatSource.class).isEmpty()
              && (stream.spansStatements()
                  || analysis.settingUp(stages).has(Effect.WRITES)
                  || analysis.running(stages).has(Effect.RUNS_SOURCE_CODE));
      findExposed(stages);
    }
    for (StreamMapper mapper : chain.all(StreamMapper.class)) {
      for (Pipeline inner : mapper.pipelines()) {
        findExposed(inner.parts());
      }
    }
    boolean sortingIsUnseen = !mayWrite && !chain.has(Trait.CALLS_UNKNOWN_CODE);
    for (Pipeline pipeline : chain.all(Pipeline.class)) {
      if (!pipeline.heldIn().isEmpty()) {
        pipeline.source().all(Source.class).forEach(source -> exposed.add(source.call().tree()));
      }
      for (Pipeline path : ChoiceSource.paths(pipeline)) {
        sortingIsUnseen &= isSilentUpToSorts(path.operations());
      }
    }
    return new Assumptions(exposed, mayWrite, chain.has(Trait.ACTS_AT_START), sortingIsUnseen);
  }

  private void findExposed(List<Stage> stages) {
    List<Stage> inOrder = flatten(stages);
    for (int i = 0; i < inOrder.size(); i++) {
      if (inOrder.get(i) instanceof CollectionSource source
          && analysis.settingUp(inOrder.subList(i + 1, inOrder.size())).has(Effect.WRITES)) {
        exposed.add(source.call().tree());
      }
    }
  }

  private static List<Stage> flatten(List<Stage> stages) {
    List<Stage> flat = new ArrayList<>();
    for (Stage stage : stages) {
      if (stage instanceof Source source && !source.pipelines().isEmpty()) {
        for (Pipeline half : source.pipelines()) {
          flat.addAll(flatten(half.parts()));
        }
      } else {
        flat.add(stage);
      }
    }
    return flat;
  }

  private boolean isSilentUpToSorts(List<Operation> operations) {
    for (int i = 0; i < operations.size(); i++) {
      if (operations.get(i).traits().contains(Trait.SORTS)
          && analysis.running(operations.subList(0, i)).noise() != null) {
        return false;
      }
    }
    return true;
  }
}
