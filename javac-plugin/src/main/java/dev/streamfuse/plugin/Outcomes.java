package dev.streamfuse.plugin;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.streamfuse.Strategy;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.recognize.Descriptions;
import dev.streamfuse.core.stages.source.ForeignSource;
import dev.streamfuse.plugin.settings.Settings;
import dev.streamfuse.strategies.Plan;
import dev.streamfuse.strategies.Planner;
import dev.streamfuse.strategies.Remark;
import dev.streamfuse.strategies.effects.Blame;
import dev.streamfuse.strategies.effects.Effect;
import dev.streamfuse.strategies.effects.Effects;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the outcomes in one class, and tells the user about them as the settings ask. */
final class Outcomes {
  private final Messages messages;
  private final SourceFile file;
  private final Map<JCTree, Outcome> byCall = new LinkedHashMap<>();

  Outcomes(Messages messages, SourceFile file) {
    this.messages = messages;
    this.file = file;
  }

  List<Outcome> inSourceOrder() {
    List<Outcome> all = new ArrayList<>(byCall.values());
    all.sort((one, other) -> Integer.compare(one.position(), other.position()));
    return all;
  }

  /** Records the last call, and every stream terminal that its loop absorbed. */
  void fused(Call last, Plan plan, Planner planner, Strategy strategy, Scope scope) {
    Refusal leftover = leftover(plan.chain());
    List<Call> calls = new ArrayList<>();
    for (Stage stage : plan.chain().all(Stage.class)) {
      if (stage.call().isStreamTerminal() && stage.call().tree() != last.tree()) {
        calls.add(stage.call());
      }
    }
    calls.add(last);
    for (Call call : calls) {
      Refusal why =
          switch (kindOf(call)) {
            case STREAM -> leftover;
            case HANDED_ON -> Refusal.handedOn();
            case OPTIONAL, COLLECTION -> null;
          };
      Outcome outcome =
          record(call, strategy, why == null ? Outcome.Status.FUSED : Outcome.Status.PARTIAL, why);
      if (why != null && scope.requested() != null) {
        tellUnfused(outcome, why);
      } else if (messages.logs(Settings.Verbosity.VERBOSE)) {
        messages.note(file, outcome.position(), outcome.headline());
      }
    }
    remark(plan.remarks(), scope);
    if (messages.logs(Settings.Verbosity.VERY_VERBOSE)) {
      explain(planner.effects(plan.chain()));
    }
  }

  private void explain(Effects effects) {
    Blame blame =
        switch (effects.purity()) {
          case PURE -> null;
          case PROBABLY_PURE -> effects.first(Effect.RESTS_ON_TRUST);
          case EFFECTFUL -> effects.sideEffect();
        };
    if (blame != null) {
      messages.note(file, blame.tree().pos, blame.describe());
    }
  }

  private static @Nullable Refusal leftover(Chain chain) {
    for (ForeignSource source : chain.all(ForeignSource.class)) {
      Refusal why = source.whyStagesAreLeft();
      if (why != null) {
        return why;
      }
    }
    return null;
  }

  void kept(Call call, Strategy strategy, Scope scope, Refusal refusal) {
    Outcome outcome = record(call, strategy, Outcome.Status.KEPT, refusal);
    boolean asked = scope.requested() != null && strategy != Strategy.NONE;
    // The user asked for pipelines to be fused, which these are not.
    boolean routine =
        outcome.kind() == Outcome.Kind.COLLECTION
            || (outcome.kind() == Outcome.Kind.OPTIONAL && refusal.reason() == Reason.NO_GAIN);
    if (asked && !routine) {
      tellUnfused(outcome, refusal);
    } else if (messages.logs(Settings.Verbosity.VERY_VERBOSE)) {
      messages.note(file, outcome.position(), explanation(outcome, refusal));
    }
  }

  /** Tells of a pipeline that the source asks to have fused, and that is not. */
  private void tellUnfused(Outcome outcome, Refusal refusal) {
    boolean excused = refusal.reason() == Reason.NO_GAIN || refusal.reason() == Reason.SKIPPED;
    if (messages.unfusedIsAnError() && !excused) {
      messages.unfusedError(
          file,
          outcome.position(),
          explanation(outcome, refusal)
              + " This is an error because of unfused=error; the label optimize_none: or"
              + " @Optimize(Strategy.NONE) allows the stream.");
    } else if (messages.logs(Settings.Verbosity.NORMAL)) {
      messages.note(file, outcome.position(), explanation(outcome, refusal));
    }
  }

  private static String explanation(Outcome outcome, Refusal refusal) {
    return outcome.headline() + " (" + refusal.reason().code() + "): " + refusal.detail();
  }

  void failed(Call call, Strategy strategy, Throwable fault) {
    int position = file.nameOf(call.tree());
    String place = file.name() + ":" + file.line(position);
    String detail = Messages.fault("pipeline", fault, place);
    record(call, strategy, Outcome.Status.KEPT, new Refusal(Reason.INTERNAL_ERROR, detail));
    messages.ownFault(file, position, detail);
  }

  /** Takes back every rewrite of a class that has failed its last check. */
  void withdraw(JCClassDecl type, Throwable fault) {
    String detail = Messages.fault("class", fault, file.name());
    Refusal refusal = new Refusal(Reason.INTERNAL_ERROR, detail);
    byCall.replaceAll(
        (call, outcome) ->
            outcome.status() == Outcome.Status.KEPT ? outcome : outcome.keptFor(refusal));
    messages.ownFault(file, type.pos, detail);
  }

  void remark(List<Remark> remarks, Scope scope) {
    for (Remark remark : remarks) {
      int position = file.nameOf(remark.at());
      if (remark.kind() == Remark.Kind.RISKED) {
        if (!scope.quiet()) {
          messages.warning(file, position, remark.message());
        }
      } else if (messages.logs(
          remark.kind() == Remark.Kind.MADE
              ? Settings.Verbosity.VERBOSE
              : Settings.Verbosity.VERY_VERBOSE)) {
        messages.note(file, position, remark.message());
      }
    }
  }

  private Outcome record(
      Call call, Strategy strategy, Outcome.Status status, @Nullable Refusal refusal) {

    Outcome outcome =
        new Outcome(
            file.nameOf(call.tree()),
            kindOf(call),
            Descriptions.of(call),
            strategy,
            status,
            refusal);
    byCall.put(call.tree(), outcome);
    return outcome;
  }

  private static Outcome.Kind kindOf(Call call) {
    if (call.isStreamTerminal()) {
      return Outcome.Kind.STREAM;
    } else if (Candidates.kindOf(call) == Candidates.Kind.STAGE) {
      return Outcome.Kind.HANDED_ON;
    }
    return call.api() == Api.OPTIONAL ? Outcome.Kind.OPTIONAL : Outcome.Kind.COLLECTION;
  }
}
