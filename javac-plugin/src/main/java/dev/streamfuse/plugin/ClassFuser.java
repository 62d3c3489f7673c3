package dev.streamfuse.plugin;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.Strategy;
import dev.streamfuse.core.Emitter;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.ScopeCheck;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.call.StreamVariables;
import dev.streamfuse.core.recognize.handedon.MergedStages;
import dev.streamfuse.strategies.Boundaries;
import dev.streamfuse.strategies.Plan;
import dev.streamfuse.strategies.Planner;
import dev.streamfuse.strategies.Policy;
import dev.streamfuse.strategies.ResultUse;
import dev.streamfuse.strategies.effects.CodeAnalysis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pipelines of one top-level class, has each planned and emitted, and records what became
 * of it. A pipeline is planned before those in its lambdas, which it may absorb, and emitted after.
 */
final class ClassFuser extends DefinitionScanner {
  /** One way to plan a site. It gives null if the site is no pipeline after all. */
  private interface Planning {
    @Nullable Plan plan(Planner planner, Call call);
  }

  private final JCClassDecl topLevel;
  private final JavacServices javac;
  private final Rewrites rewrites = new Rewrites();
  private final Emitter emitter;
  private final StreamVariables variables;
  private final CodeAnalysis analysis;
  private final Selector selector;
  private final Candidates candidates;
  private final Outcomes outcomes;

  /** The calls that have an outcome, or belong to a pipeline that is being fused. */
  private final Set<JCTree> taken = new HashSet<>();

  ClassFuser(Compilation compilation, SourceFile file, JCClassDecl topLevel) {
    this(
        compilation,
        file,
        topLevel,
        new JavacServices(compilation.context, topLevel.sym),
        new Selector(compilation.settings, file));
  }

  private ClassFuser(
      Compilation compilation,
      SourceFile file,
      JCClassDecl topLevel,
      JavacServices javac,
      Selector selector) {
    super(
        javac,
        selector,
        Scope.ofPackage(
            compilation.packages.requestedFor(file.unit(), compilation.settings.strategy())),
        compilation.settings.strategy());

    this.topLevel = topLevel;
    this.javac = javac;
    emitter = compilation.emitters.apply(javac, rewrites);
    variables = new StreamVariables(javac, topLevel);
    analysis = new CodeAnalysis(javac, topLevel, compilation.settings.pure());
    this.selector = selector;
    candidates = compilation.candidates;
    outcomes = new Outcomes(compilation.messages, file);
  }

  JavacServices javac() {
    return javac;
  }

  Rewrites rewrites() {
    return rewrites;
  }

  List<Outcome> fuse(List<JCMethodDecl> idle) {
    rewrites.leaveAlone(idle);
    walk(topLevel);
    try {
      enteredDefinitions().forEach(this::shareLambdas);
      if (!rewrites.isEmpty()) {
        ScopeCheck.verify(topLevel, rewrites);
      }
    } catch (IllegalStateException fault) {
      rewrites.discard();
      outcomes.withdraw(topLevel, fault);
    }
    return outcomes.inSourceOrder();
  }

  /** Leaves one copy of each lambda that a loop elsewhere has taken from a definition. */
  private void shareLambdas(JCTree definition, CallReader reader) {
    List<JCLambda> moved = new ArrayList<>();
    rewrites.forEach(
        definition,
        tree -> {
          if (tree instanceof JCLambda lambda
              && rewrites.hasMethodFor(
                  reader.site().enclosingClass(), TreeInfo.skipParens(lambda.body))) {
            moved.add(lambda);
          }
        });
    for (JCLambda lambda : moved) {
      try {
        emitter.share(lambda, reader);
      } catch (Refusal tooLarge) {
        return;
      }
    }
  }

  @Override
  public void visitApply(JCMethodInvocation tree) {
    Runnable children = () -> super.visitApply(tree);
    Call call =
        candidates.mayBe(tree) && !taken.contains(tree) ? reader(isUnboxed()).call(tree) : null;
    Candidates.Kind kind = call == null ? null : Candidates.kindOf(call);
    Planning planning = call == null || kind == null ? null : planning(kind, call);
    if (call == null || planning == null) {
      children.run();
    } else {
      attempt(tree, call, planning, children);
    }
  }

  private @Nullable Planning planning(Candidates.Kind kind, Call call) {
    return switch (kind) {
      case STREAM -> Planner::stream;
      case OPTIONAL -> Planner::optional;
      case COLLECTED_LIST -> Planner::listCall;
      case EAGER_CALL -> Planner::eagerCall;
      case STAGE ->
          switch (mayJoinAnotherSite() || !call.reader().movesUserCode()
              ? HandOver.NONE
              : HandOver.of(call, path())) {
            case STAGES -> Planner::handedOn;
            case INNER_STREAM -> Planner::handedOnInner;
            case INNER_REFERENCE -> Planner::handedOnReference;
            case NONE -> null;
          };
    };
  }

  @Override
  public void visitForeachLoop(JCEnhancedForLoop tree) {
    Runnable children = () -> super.visitForeachLoop(tree);
    Call call =
        taken.contains(TreeInfo.skipParens(tree.expr))
            ? null
            : reader(false).withoutDefinitions().call(tree.expr);
    if (call != null && Boundaries.collectsToList(call)) {
      attempt(tree, call, (planner, unused) -> planner.loop(tree), children);
    } else {
      children.run();
    }
  }

  @Override
  CallReader reader(boolean resultIsUnboxed) {
    boolean trusts = new Policy(selector.strategy(scope())).trustsContracts();
    return CallReader.at(javac, rewrites, site(resultIsUnboxed), trusts, variables, definitions);
  }

  @Override
  boolean isIdle(JCTree member) {
    return rewrites.leavesAlone(member);
  }

  @Override
  boolean mayJoinItsUse(@Nullable Symbol variable) {
    return variables.mayJoinItsUse(variable);
  }

  /** A loop has no record of its own: unless it is merged, its stream is visited as any other. */
  private void attempt(JCTree site, Call call, Planning planning, Runnable children) {
    Strategy strategy = selector.strategy(scope());
    try {
      selector.requireSelected(call, scope());
      String suppression = suppression();
      if (suppression != null) {
        throw new Refusal(
            Reason.SUPPRESSED,
            "@"
                + suppression
                + " would not cover the methods of a loop; put it on the class, or move the pipeline out of its reach.");
      }
      if (isDeadCode()) {
        throw new Refusal(
            Reason.NO_GAIN, "A constant condition keeps the pipeline from ever running.");
      }
      if (rewriteAtBest(site, call, planning, children)) {
        return;
      }
      if (Candidates.kindOf(call) == Candidates.Kind.COLLECTED_LIST) {
        keep(site, call, Planner.listIsNeeded());
      }
    } catch (Refusal refusal) {
      keep(site, call, refusal);
    } catch (CompletionFailure missing) {
      keep(site, call, Refusal.missingClass(missing.sym));
    } catch (RuntimeException | AssertionError | StackOverflowError fault) {
      outcomes.failed(call, strategy, fault);
      taken.add(call.tree());
    }
    taken.add(site);
    // The calls that a failed plan had absorbed may be pipelines of their own.
    children.run();
  }

  private void keep(JCTree site, Call call, Refusal refusal) {
    // A stream that is handed on has a record only if it has stages to merge.
    if (site == call.tree()
        && (Candidates.kindOf(call) != Candidates.Kind.STAGE || MergedStages.hasNeighbour(call))) {
      outcomes.kept(call, selector.strategy(scope()), scope(), refusal);
    }
  }

  /** If the code of the class's definitions cannot be taken in, the rest may still fuse. */
  private boolean rewriteAtBest(JCTree site, Call call, Planning planning, Runnable children) {
    try {
      return rewrite(site, call, planning, children, true);
    } catch (Refusal refusal) {
      if (definitions.isEmpty()) {
        throw refusal;
      }
      Call alone = requireNonNull(call.reader().withoutDefinitions().call(call.tree()));
      return rewrite(site, alone, planning, children, true);
    }
  }

  /** Plans a site, visits what is inside it, and emits it. False if there is no plan. */
  private boolean rewrite(
      JCTree site, Call call, Planning planning, Runnable children, boolean crossing) {
    Strategy strategy = selector.strategy(scope());
    Planner planner = planner(call, strategy, crossing);
    Plan plan = planning.plan(planner, call);
    if (plan == null) {
      outcomes.remark(planner.remarks(), scope());
      return false;
    }
    Set<JCTree> absorbed = absorb(plan, call);
    try {
      children.run();
      emit(site, plan, call.reader().site());
      outcomes.fused(call, plan, planner, strategy, scope());
      return true;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      taken.removeAll(absorbed);
      // If a plan that crosses a boundary turns out too large, each side may still fit.
      if (e instanceof Refusal && crossing && plan.crossesBoundary() && mayRetry(site, call)) {
        return rewrite(site, call, planning, children, false);
      }
      throw e;
    }
  }

  private static boolean mayRetry(JCTree site, Call call) {
    return site == call.tree() && (call.isStreamTerminal() || call.api() == Api.OPTIONAL);
  }

  private Planner planner(Call call, Strategy strategy, boolean crossing) {
    return new Planner(
        new Policy(strategy),
        call.reader(),
        analysis,
        new ResultUse(comparedWith(), scope().insideTry()),
        other -> !taken.contains(other.tree()) && !selector.isSkipped(other, scope()),
        crossing);
  }

  private Set<JCTree> absorb(Plan plan, Call call) {
    Set<JCTree> absorbed = new HashSet<>(Set.of(call.tree()));
    for (Stage stage : plan.chain().all(Stage.class)) {
      absorbed.add(stage.call().tree());
    }
    absorbed.removeAll(taken);
    taken.addAll(absorbed);
    return absorbed;
  }

  private void emit(JCTree site, Plan plan, Site place) {
    if (site instanceof JCEnhancedForLoop loop) {
      emitter.replace(loop, plan.chain(), place, plan.assumptions());
    } else {
      emitter.replace((JCMethodInvocation) site, plan.chain(), place, plan.assumptions());
    }
  }
}
