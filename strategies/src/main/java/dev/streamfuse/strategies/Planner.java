package dev.streamfuse.strategies;

import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.Source;
import dev.streamfuse.core.model.flow.StreamChain;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.recognize.ForeignTails;
import dev.streamfuse.core.recognize.Pipelines;
import dev.streamfuse.core.recognize.handedon.MergedStages;
import dev.streamfuse.core.recognize.handedon.SkippedIfEmpty;
import dev.streamfuse.core.recognize.handedon.SkippingReference;
import dev.streamfuse.core.stages.collection.CollectionSource;
import dev.streamfuse.core.stages.eager.EagerCalls;
import dev.streamfuse.core.stages.optional.OptionalChain;
import dev.streamfuse.core.stages.optional.OptionalHead;
import dev.streamfuse.core.stages.optional.Optionals;
import dev.streamfuse.core.stages.source.ArraySource;
import dev.streamfuse.core.stages.source.ForeignSource;
import dev.streamfuse.core.stages.terminal.CountTerminal;
import dev.streamfuse.core.stages.terminal.ForEachTerminal;
import dev.streamfuse.core.stages.terminal.ListSizeTerminal;
import dev.streamfuse.core.stages.terminal.LoopBodyTerminal;
import dev.streamfuse.strategies.effects.CodeAnalysis;
import dev.streamfuse.strategies.effects.Effects;
import dev.streamfuse.strategies.effects.PipelineAnalysis;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of the pipeline at one site, under one strategy. */
public final class Planner {
  private final Policy policy;
  private final CallReader reader;
  private final ResultUse resultUse;
  private final PipelineAnalysis analysis;
  private final Predicate<Call> mayMerge;
  private final boolean crossesBoundaries;
  private final RewriteDecisions decisions;
  private final Boundaries boundaries;

  /**
   * A planner makes one plan.
   *
   * @param mayMerge whether the pipeline that ends in a call may be fused along with this one
   * @param crossesBoundaries false to fuse the pipeline strictly on its own
   */
  public Planner(
      Policy policy,
      CallReader reader,
      CodeAnalysis code,
      ResultUse resultUse,
      Predicate<Call> mayMerge,
      boolean crossesBoundaries) {
    this.mayMerge = mayMerge;
    this.policy = policy;
    this.reader = reader;
    this.resultUse = resultUse;
    this.crossesBoundaries = crossesBoundaries;
    analysis = new PipelineAnalysis(code, reader.site().enclosingClass(), policy.trustsContracts());
    decisions = new RewriteDecisions(policy);
    boundaries = new Boundaries(policy, analysis, decisions, resultUse);
  }

  /** Plans the stream that ends in a terminal call, or throws a {@link Refusal}. */
  public Plan stream(Call terminal) {
    StreamChain chain = read(terminal);
    Long compared = resultUse.comparedWith();
    if (crossesBoundaries && compared != null && chain.terminal() instanceof CountTerminal) {
      chain = boundaries.countUpTo(chain, compared);
    }
    requireGain(chain);
    return plan(chain);
  }

  /** Plans the Optional chain that ends in a call, with the stream before it if that fuses too. */
  public Plan optional(Call last) {
    OptionalChain chain =
        Optionals.read(
            reader,
            last.tree(),
            call -> crossesBoundaries && mayMerge.test(call) ? tryRead(call) : null);
    if (policy.needsGain()) {
      Gain.require(chain);
    }
    if (chain.head() instanceof OptionalHead.Streamed) {
      decisions.allows(last, "no Optional is built for the stream's result", null);
    }
    return plan(chain);
  }

  /** Plans size, isEmpty or forEach of a list just collected, or gives null if the list stays. */
  public @Nullable Plan listCall(Call call) {
    StreamChain producer = collected(call.receiver(), false);
    if (producer == null) {
      return null;
    }
    Terminal consumer = call.arity() == 0 ? new ListSizeTerminal(call) : new ForEachTerminal(call);
    return planIfMerged(boundaries.merge(producer, List.of(), consumer));
  }

  /** Plans a for loop over a list just collected, or gives null if the list stays. */
  public @Nullable Plan loop(JCEnhancedForLoop loop) {
    StreamChain producer = collected(loop.expr, false);
    // The body cannot go into a lambda, and a block has no original to fall back on.
    if (producer == null
        || !reader.site().acceptsLoops()
        || !LoopBodyTerminal.canReplaceJumps(loop)
        || pushes(producer)
        || (!policy.trustsContracts() && producer.has(Trait.TRUSTS_COLLECTION))
        || !Mobility.of(reader.javac(), reader.site(), loop).isCopyable()) {
      return null;
    }
    return planIfMerged(
        boundaries.merge(
            producer, List.of(), new LoopBodyTerminal(producer.terminal().call(), loop)));
  }

  /**
   * Whether any source but a list at the start of the chain may be a stream that we did not make.
   */
  private static boolean pushes(StreamChain chain) {
    for (Source source : chain.all(Source.class)) {
      boolean isLooped =
          source == chain.pipeline().source()
              && (!(source instanceof CollectionSource list) || list.isList());
      if (source.traits().contains(Trait.TRUSTS_COLLECTION) && !isLooped) {
        return true;
      }
    }
    return chain.has(Trait.PUSHES);
  }

  /** Plans a call such as {@code setAll} or {@code forEach}, or throws a {@link Refusal}. */
  public Plan eagerCall(Call call) {
    Chain chain = EagerCalls.read(call);
    if (chain == null) {
      throw new Refusal(
          Reason.UNSUPPORTED_OPERATION,
          "The collection's own loop locks, counts changes or fails in ways that a loop over its"
              + " iterator cannot; a stream over it could be fused.");
    }
    return plan(chain);
  }

  /**
   * Plans the last stages of a stream that is handed on. Gives null for a lone one, and throws a
   * {@link Refusal} if neighbours stay apart.
   */
  public @Nullable Plan handedOn(Call last) {
    if (!MergedStages.hasNeighbour(last)) {
      return null;
    }
    MergedStages merged = new MergedStages(ForeignTails.stateless(last));
    if (!Gain.pays(merged)) {
      throw new Refusal(
          Reason.ARGUMENT_ORDER,
          "The stream may be used up or another library's, and must then fail before this function is"
              + " computed; compute it in a local variable before the pipeline.");
    } else if (merged.method() == null) {
      throw new Refusal(
          Reason.UNSUPPORTED_OPERATION,
          "Only mapMulti both filters and maps, and it needs release 16 and a stream of objects or of one"
              + " primitive; with those the stages would be one.");
    } else if (merged.mayWait()) {
      throw new Refusal(
          Reason.UNSUPPORTED_CONTEXT,
          "The merged stage would be a method of this class, and wait on another thread for its"
              + " initializer; write one of the functions as a lambda.");
    }
    return plan(merged);
  }

  /**
   * Plans the inner stream of a flatMap that is handed on, or gives null if it stays as written.
   */
  public @Nullable Plan handedOnInner(Call last) {
    SkippedIfEmpty inner = SkippedIfEmpty.read(last);
    return inner != null ? plan(inner) : handedOn(last);
  }

  public Plan handedOnReference(Call flatMap) {
    return plan(new SkippingReference(flatMap));
  }

  public static Refusal listIsNeeded() {
    return new Refusal(
        Reason.EFFECT_ORDER,
        "The list is built, since the stream before it must finish first; with callbacks that have"
            + " no effects, or under the aggressive strategy, it would not be.");
  }

  private Plan plan(Chain chain) {
    return new Plan(chain, Hazards.of(chain, policy, analysis), decisions.remarks());
  }

  public List<Remark> remarks() {
    return decisions.remarks();
  }

  /** The effects of a chain's stages, for the most talkative log. */
  public Effects effects(Chain chain) {
    return analysis.running(chain.all(Stage.class));
  }

  private @Nullable Plan planIfMerged(@Nullable StreamChain merged) {
    return merged == null ? null : plan(merged);
  }

  private void requireGain(StreamChain chain) {
    if (policy.needsGain()) {
      Gain.require(chain);
    }
  }

  private StreamChain read(Call terminal) {
    StreamChain chain = Gain.wherePaying(Pipelines.read(terminal));
    new Exactness(policy, analysis).require(chain);
    if (!crossesBoundaries) {
      return chain;
    }
    chain = new Selections(analysis, decisions).apply(chain);
    Source source = chain.pipeline().source();
    StreamChain producer = null;
    boolean standsAlone = !chain.spansStatements() && source.producerCalls().isEmpty();
    if (standsAlone && source instanceof CollectionSource list) {
      producer = collected(list.collection(), false);
    } else if (standsAlone && source instanceof ArraySource array) {
      producer = collected(array.wholeArray(), true);
    }
    StreamChain merged =
        producer == null
            ? null
            : boundaries.merge(producer, chain.pipeline().operations(), chain.terminal());
    return merged != null ? merged : chain;
  }

  /** Like {@link #read}; a stream that stays as written is then reported from its own site. */
  private @Nullable StreamChain tryRead(Call terminal) {
    try {
      StreamChain chain = read(terminal);
      if (chain.pipeline().source() instanceof ForeignSource) {
        requireGain(chain);
      }
      return chain;
    } catch (Refusal refusal) {
      return null;
    }
  }

  /** The pipeline that makes a list or array of exactly its elements, or null. */
  private @Nullable StreamChain collected(@Nullable JCExpression tree, boolean asArray) {
    Call call = tree == null ? null : reader.call(tree);
    if (call == null
        || !(asArray ? Boundaries.collectsToArray(call) : Boundaries.collectsToList(call))) {
      return null;
    }
    StreamChain chain = mayMerge.test(call) ? tryRead(call) : null;
    return chain == null
            || chain.spansStatements()
            || chain.pipeline().source() instanceof ForeignSource
        ? null
        : chain;
  }
}
