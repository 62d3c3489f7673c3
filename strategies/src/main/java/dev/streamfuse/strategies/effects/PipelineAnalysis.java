package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.function.Callback;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.nested.StreamMapper;
import dev.streamfuse.core.optional.OptionalStep;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.terminal.CollectTerminal;
import dev.streamfuse.core.terminal.LoopBodyTerminal;
import java.util.List;
import java.util.Set;

/** Finds the effects of the parts of a pipeline, as one strategy sees them. */
public final class PipelineAnalysis {
  private final CodeAnalysis code;
  private final ClassSymbol host;
  private final boolean trustsContracts;

  public PipelineAnalysis(CodeAnalysis code, ClassSymbol host, boolean trustsContracts) {
    this.code = code;
    this.host = host;
    this.trustsContracts = trustsContracts;
  }

  /** What some consecutive stages do while elements flow. */
  public Effects running(List<? extends Stage> stages) {
    return running(List.of(), stages);
  }

  /** The same, given the stages above them, which may vouch for the elements. */
  public Effects running(List<? extends Stage> above, List<? extends Stage> stages) {
    Effects effects = new Effects();
    boolean fresh = false;
    for (Stage stage : above) {
      fresh = yieldsFresh(stage, fresh);
    }
    for (Stage stage : stages) {
      addRunning(effects, stage, fresh);
      fresh = yieldsFresh(stage, fresh);
    }
    return view(effects);
  }

  private static boolean yieldsFresh(Stage stage, boolean getsFresh) {
    Set<Trait> traits = stage.traits();
    return traits.contains(Trait.YIELDS_FRESH_OBJECTS)
        || (getsFresh && !traits.contains(Trait.ONE_TO_ONE) && !traits.contains(Trait.EXPANDS));
  }

  /** What making the calls of some stages does, before any element flows. */
  public Effects settingUp(List<? extends Part> stages) {
    Effects effects = new Effects();
    for (Part stage : stages) {
      addSetup(effects, stage);
    }
    return view(effects);
  }

  /** The effects of a function, as far as the strategy trusts it. */
  public Effects ofFunction(JCExpression function) {
    return view(code.ofFunction(function, host));
  }

  boolean trustsContracts() {
    return trustsContracts;
  }

  public ComparatorAnalysis comparators() {
    return new ComparatorAnalysis(code, this);
  }

  private Effects view(Effects effects) {
    return trustsContracts ? effects : effects.distrusted();
  }

  private void addRunning(Effects effects, Stage stage, boolean fresh) {
    addTraits(effects, stage, stage.call().tree());
    if (stage instanceof LoopBodyTerminal body) {
      effects.addAll(new EffectScanner(code, host).effectsOfLoopBody(body.loop(), fresh));
    }
    for (Part part : stage.parts()) {
      addPart(effects, part, fresh && !(stage instanceof CollectTerminal));
    }
  }

  private void addPart(Effects effects, Part part, boolean fresh) {
    if (part instanceof StreamMapper mapper) {
      addTraits(effects, mapper, mapper.callback().tree());
      if (mapper.isOpaque() || mapper.callback().tree() instanceof JCLambda) {
        addCallback(effects, mapper.callback(), fresh, mapper.modelledResults());
      } else {
        effects.add(Effect.FAILS_ON_NULL, mapper.callback().tree());
      }
      for (Pipeline inner : mapper.pipelines()) {
        addSetup(effects, inner);
        effects.addAll(running(inner.parts()));
      }
    } else if (part instanceof Callback callback) {
      addCallback(effects, callback, fresh, Set.of());
    } else if (part instanceof Stage stage) {
      addRunning(effects, stage, false);
    } else if (part instanceof Pipeline half) {
      effects.addAll(running(half.parts()));
    }
  }

  private void addCallback(
      Effects effects, Callback callback, boolean fresh, Set<JCExpression> skipped) {
    if (callback.tree() instanceof JCLambda lambda) {
      EffectScanner scanner = new EffectScanner(code, host).skipping(skipped);
      if (fresh && lambda.params.size() == 1) {
        scanner.relyingOn(lambda.params.head.sym);
      }
      effects.addAll(scanner.effectsOfLambda(lambda));
    } else {
      effects.addAll(code.ofFunction(callback.tree(), host));
    }
  }

  private static void addTraits(Effects effects, Part part, JCTree cause) {
    Set<Trait> traits = part.traits();
    if (traits.contains(Trait.CALLS_UNKNOWN_CODE)) {
      effects.addUnknown(cause);
    }
    if (traits.contains(Trait.CALLS_OBJECT_METHODS)) {
      CodeAnalysis.addTrusted(effects, cause);
    }
    if (traits.contains(Trait.READS_SOURCE)) {
      effects.add(Effect.READS_STATE, cause);
    }
    // Any collection's iterator may fail, so it is never cut short on our own account.
    if (traits.contains(Trait.MAY_FAIL) || traits.contains(Trait.TRUSTS_COLLECTION)) {
      effects.add(Effect.FAILS, cause);
    }
  }

  private void addSetup(Effects effects, Part part) {
    if (part instanceof Operand operand) {
      effects.addAll(code.ofCode(operand.tree(), host));
      if (operand.isChecked()) {
        effects.add(Effect.FAILS, operand.tree());
      }
    } else if (part instanceof StreamMapper mapper) {
      addSetup(effects, mapper.callback());
    } else {
      if (part instanceof Stage stage && stage.traits().contains(Trait.ACTS_AT_START)) {
        effects.add(Effect.FAILS, stage.call().tree());
      }
      if (part instanceof OptionalStep step) {
        addRunning(effects, step, false);
      }
      for (Part child : part.parts()) {
        addSetup(effects, child);
      }
    }
  }
}
