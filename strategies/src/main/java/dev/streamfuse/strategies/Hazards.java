package dev.streamfuse.strategies;

import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.StreamChain;
import dev.streamfuse.core.stages.source.ConcatSource;
import dev.streamfuse.strategies.effects.Effect;
import dev.streamfuse.strategies.effects.Effects;
import dev.streamfuse.strategies.effects.PipelineAnalysis;
import java.util.ArrayList;
import java.util.List;

/** Works out which precautions the loop of a chain needs. */
final class Hazards {
  private Hazards() {}

  static Assumptions of(Chain chain, Policy policy, PipelineAnalysis analysis) {
    if (!policy.trustsContracts()) {
      // A loop whose shape does not depend on the callbacks lets a debugger swap their code.
      return Assumptions.NONE;
    }
    boolean mayWrite = false;
    for (StreamChain stream : chain.all(StreamChain.class)) {
      mayWrite |= stream.has(Trait.TRUSTS_COLLECTION) && mayChangeSource(stream, analysis);
    }
    return new Assumptions(mayWrite, chain.has(Trait.ACTS_AT_START));
  }

  private static boolean mayChangeSource(StreamChain stream, PipelineAnalysis analysis) {
    List<Stage> stages = new ArrayList<>(stream.pipeline().parts());
    stages.add(stream.terminal());
    Effects running = analysis.running(stages);
    // A concat binds its parts at the call, so whatever runs after that may change them.
    return running.has(Effect.WRITES)
        || (!stream.all(ConcatSource.class).isEmpty()
            && (stream.spansStatements()
                || running.has(Effect.RUNS_SOURCE_CODE)
                || analysis.settingUp(stages).has(Effect.WRITES)));
  }
}
