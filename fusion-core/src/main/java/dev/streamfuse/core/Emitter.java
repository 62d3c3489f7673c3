package dev.streamfuse.core;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Emission;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.LoopLayout;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.javac.Accessors;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.function.InlineCallback;
import dev.streamfuse.core.model.placement.InPlace;
import dev.streamfuse.core.model.placement.LoopMethod;
import dev.streamfuse.core.stages.collection.CollectionSource;
import dev.streamfuse.core.stages.eager.EagerLoop;
import dev.streamfuse.core.stages.flatmap.StreamMapper;
import dev.streamfuse.core.stages.optional.OptionalStep;
import dev.streamfuse.core.stages.source.ProducerCall;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the model of a chain into generated code, and files it as a pending rewrite. */
public class Emitter {
  /** Each has two loops and a lambda. */
  private static final int MOST_SPLIT_SOURCES = 2;

  private final JavacServices javac;
  private final Rewrites rewrites;

  public Emitter(JavacServices javac, Rewrites rewrites) {
    this.javac = javac;
    this.rewrites = rewrites;
  }

  /** Replaces an expression by the call of a new method. */
  public void replace(
      JCMethodInvocation original, Chain chain, Site site, Assumptions assumptions) {
    Emission emission = emission(original, chain, site, assumptions);
    if (chain instanceof EagerLoop loop) {
      call(original, loop, emission);
      return;
    } else if (!site.acceptsMethods()) {
      writeInInitializer(original, chain, emission);
      return;
    }
    emission.layouts.putAll(layouts(chain));
    try {
      write(original, chain, emission);
    } catch (Refusal refusal) {
      if (refusal.reason() != Reason.TOO_LARGE || emission.layouts.isEmpty()) {
        throw refusal;
      }
      write(original, chain, emission(original, chain, site, assumptions));
    }
  }

  /**
   * Only the innermost loops are split. A split loop around a split one would make four, and the
   * JIT would take most of a second to settle on their code. Beside costly stages a source that is
   * opened once counts for little, so it gets the least code.
   */
  private static Map<JCTree, LoopLayout> layouts(Chain chain) {
    List<CollectionSource> sources = chain.all(CollectionSource.class);
    List<CollectionSource> inner = List.of();
    for (StreamMapper mapper : chain.all(StreamMapper.class)) {
      List<CollectionSource> own = mapper.all(CollectionSource.class);
      inner = own.isEmpty() ? inner : own;
    }
    boolean hashesOrSorts = chain.has(Trait.CALLS_OBJECT_METHODS) || chain.has(Trait.SORTS);
    boolean isCostly = hashesOrSorts || chain.has(Trait.CALLS_UNKNOWN_CODE);
    Map<JCTree, LoopLayout> layouts = new HashMap<>();
    if (isCostly) {
      sources.forEach(source -> layouts.put(source.call().tree(), LoopLayout.ARRAY_LIST));
    }
    List<CollectionSource> split =
        hashesOrSorts ? List.of() : isCostly || !inner.isEmpty() ? inner : sources;
    for (CollectionSource source :
        split.subList(Math.max(0, split.size() - MOST_SPLIT_SOURCES), split.size())) {
      layouts.put(source.call().tree(), LoopLayout.SPLIT);
    }
    return layouts;
  }

  /** Replaces a for loop by a block. Its body may jump and assign, so it stays in its method. */
  public void replace(JCEnhancedForLoop original, Chain chain, Site site, Assumptions assumptions) {
    InPlace block =
        new InPlace(emission(original.expr, chain, site, assumptions), original.var.sym.owner);
    chain.emit(block.code());
    keepLambdas(block.code(), chain);
    block.replace(original);
  }

  /**
   * Points a lambda at the method that a loop elsewhere has made of it. Its code is then in the
   * class once, and a test of the loop covers it.
   */
  public void share(JCLambda lambda, CallReader reader) {
    Emission emission = new Emission(javac, reader.site(), Assumptions.NONE, rewrites, lambda.pos);
    // The function's own method takes over whatever is declared in it.
    Symbol unnamed = new MethodSymbol(0, javac.names.empty, null, reader.site().enclosingClass());
    Expr function = InlineCallback.of(reader, lambda).asObject(new Code(emission, () -> unnamed));
    emission.complete();
    javac.make.at(lambda.pos);
    emission.commit(lambda, function.build().setType(lambda.type));
  }

  private void write(JCMethodInvocation original, Chain chain, Emission emission) {
    LoopMethod method = new LoopMethod(emission, chain);
    Code code = method.body();

    Value result = chain.emit(code);
    if (result instanceof Boxed box
        && emission.site.resultIsUnboxed()
        && javac.same(box.type(), original.type)) {
      result = box.primitive();
    }
    method.returns(code, result == null ? null : result.get(code));

    keepLambdas(code, chain);
    boolean outlivesValues =
        emission.pastesLocals
            || !chain.all(OptionalStep.class).isEmpty()
            || !chain.all(ProducerCall.class).isEmpty();
    method.replace(
        original, outlivesValues, emission.isOnThis() || capturesThis(chain, emission.site));
  }

  /** Whether the loop takes over a use of {@code this} that makes a lambda around it capture it. */
  private static boolean capturesThis(Chain chain, Site site) {
    boolean captures = false;
    for (ProducerCall call : chain.all(ProducerCall.class)) {
      captures |= !call.producer().method().sym.isStatic();
    }
    for (InlineCallback callback : chain.all(InlineCallback.class)) {
      captures |= Mobility.surelyUsesThis(callback.body());
    }
    return captures && site.hasThis();
  }

  private void call(JCMethodInvocation original, EagerLoop loop, Emission emission) {
    if (Mobility.needsItsOwnStack(original.meth)) {
      throw Refusal.outOfOrder();
    }
    Expr call = loop.emit(new Code(emission, emission.site::enclosingClass));
    emission.complete();
    javac.make.at(original.pos);
    emission.commit(original, call.build());
  }

  private void writeInInitializer(JCMethodInvocation original, Chain chain, Emission emission) {
    Site site = emission.site;
    Symbol initializer =
        new MethodSymbol(
            Flags.STATIC | Flags.BLOCK, javac.names.empty, null, site.enclosingClass());
    InPlace place = new InPlace(emission, initializer);
    Value result = chain.emit(place.code());
    if (result == null
        || !(site.enclosingCode() instanceof JCClassDecl)
        || Mobility.hasSerializableFunction(javac, original)
        || Mobility.needsItsOwnStack(original)) {
      throw Refusal.needsMethod();
    }
    place.replace(original, result.as(place.code(), original.type));
  }

  private static void keepLambdas(Code code, Chain chain) {
    for (InlineCallback callback : chain.all(InlineCallback.class)) {
      callback.keepCode(code);
    }
  }

  private Emission emission(JCTree original, Chain chain, Site site, Assumptions assumptions) {
    if (chain.all(Stage.class).size() > Limits.STAGES) {
      throw Limits.tooManyStages();
    }

    requireAccessorOrder(chain, site);

    Emission emission =
        new Emission(javac, site, assumptions, rewrites, TreeInfo.getStartPos(original));

    for (InlineCallback callback : chain.all(InlineCallback.class)) {
      if (callback.tree() instanceof JCLambda lambda && !Mobility.usesThis(lambda.body)) {
        emission.staticCode.add(lambda);
      }
    }
    for (ProducerCall call : chain.all(ProducerCall.class)) {
      if (call.producer().method().sym.isStatic()) {
        emission.staticCode.add(call.producer().result());
      }
    }
    for (Operation operation : chain.all(Operation.class)) {
      emission.yieldsLongs |= operation.call().resultShape() == Shape.LONG;
    }
    return emission;
  }

  /** javac meets the arguments of a chain last call first, and those of one call in their order. */
  private void requireAccessorOrder(Chain chain, Site site) {
    Set<Symbol> members = new HashSet<>();
    int users = 0;
    for (Operand operand : chain.all(Operand.class)) {
      Set<Symbol> used = Accessors.usedBy(javac, site.enclosingClass(), operand.tree());
      members.addAll(used);
      users += used.isEmpty() ? 0 : 1;
    }
    if (users > 1 && members.size() > 1) {
      throw new Refusal(
          Reason.ARGUMENT_ORDER,
          "Two arguments need accessor methods or switch on enums, whose order a loop would change; move that code into a method.");
    }
  }
}
