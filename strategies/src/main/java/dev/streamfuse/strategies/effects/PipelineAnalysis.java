package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.stages.flatmap.StreamMapper;
import dev.streamfuse.core.stages.operation.ConditionalOp;
import dev.streamfuse.core.stages.optional.OptionalHead;
import dev.streamfuse.core.stages.optional.OptionalStep;
import dev.streamfuse.core.stages.terminal.CollectTerminal;
import dev.streamfuse.core.stages.terminal.LoopBodyTerminal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the effects of the parts of a pipeline, as one strategy sees them. */
public final class PipelineAnalysis {
  private static final Set<String> FIXED_COLLECTIONS =
      Set.of("java.util.Arrays.asList", "java.util.List.of", "java.util.Set.of");
  private static final Set<String> GROWING_COLLECTIONS =
      Set.of(
          "java.util.ArrayList.<init>",
          "java.util.HashSet.<init>",
          "java.util.LinkedHashSet.<init>");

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
    if (stage instanceof ConditionalOp conditional) {
      return getsFresh && yieldsFresh(conditional.operation(), true);
    }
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
    addCall(effects, stage);
    if (stage instanceof LoopBodyTerminal body) {
      effects.addAll(new EffectScanner(code, host).effectsOfLoopBody(body.loop(), fresh));
    }
    for (Part part : stage.parts()) {
      addPart(effects, part, fresh && !(stage instanceof CollectTerminal));
    }
  }

  /** Adds what the library does to objects of the user's that are no callbacks. */
  private void addCall(Effects effects, Stage stage) {
    Call call = stage.call();
    if (stage.traits().contains(Trait.TRUSTS_COLLECTION) && !isPlainCollection(call.receiver())) {
      effects.add(Effect.RUNS_SOURCE_CODE, call.tree());
    }
    if (call.isStreamTerminal() && EffectScanner.fillsForeignArray(call.tree())) {
      effects.add(Effect.WRITES, call.tree());
    }
    if (stage instanceof CollectTerminal && readsForeignText(stage)) {
      effects.addUnknown(call.tree());
    }
  }

  /** Whether the expression is seen to make a collection that runs none of the user's code. */
  private boolean isPlainCollection(@Nullable JCExpression collection) {
    String maker = makerOf(collection);
    return FIXED_COLLECTIONS.contains(maker) || GROWING_COLLECTIONS.contains(maker);
  }

  /** Whether the source is seen to be a collection whose size no code can change. */
  public boolean isFixed(Stage source) {
    return FIXED_COLLECTIONS.contains(makerOf(source.call().receiver()));
  }

  /**
   * The name of the method or constructor whose result the expression is; empty if none is seen.
   */
  private String makerOf(@Nullable JCExpression expression) {
    JCExpression made = expression == null ? null : code.resolve(expression);
    Symbol maker =
        made instanceof JCNewClass creation
            ? creation.constructor
            : made instanceof JCMethodInvocation call ? TreeInfo.symbol(call.meth) : null;
    return maker == null ? "" : Syntax.ownerName(maker) + "." + maker.name;
  }

  /** Without a delimiter, {@code joining} calls length and charAt of each CharSequence. */
  private boolean readsForeignText(Stage collect) {
    JCExpression stream = collect.call().receiver();
    List<Type> element = stream == null ? List.of() : stream.type.getTypeArguments();
    boolean ofStrings = !element.isEmpty() && JdkTypes.isValue(code.javac, element.get(0));
    for (Stage collector : collect.all(Stage.class)) {
      if (collector.call().is(Collectors.class, "joining/0")
          && !(ofStrings && collect.parts().contains(collector))) {
        return true;
      }
    }
    return false;
  }

  private void addPart(Effects effects, Part part, boolean fresh) {
    if (part instanceof StreamMapper mapper) {
      addTraits(effects, mapper, mapper.callback().tree());
      if (mapper.isOpaque() || !isLibraryReference(mapper.callback().tree())) {
        addCallback(effects, mapper.callback(), fresh, mapper.modelledResults());
      } else {
        effects.add(Effect.FAILS_ON_NULL, mapper.callback().tree());
      }
      for (Pipeline inner : mapper.pipelines()) {
        addSetup(effects, inner);
        Effects nested = running(inner.parts());
        effects.addAll(nested);
        // To the outer source, an inner collection's code is as foreign as a callback.
        Blame foreign = nested.first(Effect.RUNS_SOURCE_CODE);
        if (foreign != null) {
          effects.add(Effect.WRITES, foreign.tree());
        }
      }
    } else if (part instanceof Callback callback) {
      addCallback(effects, callback, fresh, Set.of());
    } else if (part instanceof Stage stage) {
      addRunning(effects, stage, false);
    } else if (part instanceof Pipeline half) {
      effects.addAll(running(half.parts()));
    }
  }

  /** The inner pipeline says all that a mapper such as {@code List::stream} does. */
  private static boolean isLibraryReference(JCExpression mapper) {
    return mapper instanceof JCMemberReference reference
        && (reference.sym.name.contentEquals("stream") || Syntax.isJdk(reference.sym));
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
      effects.addTrusted(cause);
    }
    if (traits.contains(Trait.READS_SOURCE)) {
      effects.addRead(cause);
    }
    if (traits.contains(Trait.ENDLESS)) {
      effects.add(Effect.NEVER_ENDS, cause);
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
      if (part instanceof OptionalHead.Given given) {
        effects.add(Effect.FAILS_ON_NULL, given.optional().tree());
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
