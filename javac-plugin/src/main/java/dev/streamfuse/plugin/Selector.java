package dev.streamfuse.plugin;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.Strategy;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.plugin.settings.Settings;
import dev.streamfuse.plugin.settings.Skip;
import java.util.HashSet;
import java.util.Set;

/** Applies the settings that say which pipelines of a file are touched, and by which strategy. */
final class Selector {
  private final Settings settings;
  private final SourceFile file;

  Selector(Settings settings, SourceFile file) {
    this.settings = settings;
    this.file = file;
  }

  Strategy strategy(Scope scope) {
    Strategy requested = scope.requested();
    if (!settings.optimize() || (requested == null && settings.annotatedOnly())) {
      return Strategy.NONE;
    }
    return requested != null ? requested : settings.strategy();
  }

  /** Throws a refusal unless the pipeline that ends in the call is to be fused if it can be. */
  void requireSelected(Call call, Scope scope) {
    if (strategy(scope) == Strategy.NONE) {
      throw new Refusal(Reason.DISABLED, whyDisabled(scope));
    }
    if (isSkipped(call, scope)) {
      throw new Refusal(
          Reason.SKIPPED, "The skip setting names this pipeline; remove it from there.");
    }
  }

  /** Whether a loop elsewhere may run the code of a function or method that is defined here. */
  boolean letsLoopsTakeIn(JCTree definition, Scope scope) {
    Strategy strategy = strategy(scope);
    if (strategy == Strategy.NONE || strategy == Strategy.SAFER) {
      return false;
    }
    Set<Integer> lines = new HashSet<>();
    if (!settings.skips().isEmpty()) {
      Syntax.forEach(definition, tree -> lines.add(file.line(Math.max(tree.pos, definition.pos))));
    }
    return !isSkipped(lines, scope);
  }

  private String whyDisabled(Scope scope) {
    if (!settings.optimize()) {
      return "The optimize setting is false; set it to true.";
    }
    return scope.requested() == null && settings.annotatedOnly()
        ? "The scope setting is annotated; put the pipeline under @Optimize."
        : "The strategy here is none; choose another.";
  }

  boolean isSkipped(Call last, Scope scope) {
    if (settings.skips().isEmpty()) {
      return false;
    }
    Set<Integer> lines = new HashSet<>();
    lines.add(file.line(TreeInfo.getStartPos(last.tree())));
    for (Call call = last; call != null; call = call.previous()) {
      lines.add(file.line(file.nameOf(call.tree())));
    }
    return isSkipped(lines, scope);
  }

  private boolean isSkipped(Set<Integer> lines, Scope scope) {
    for (Skip skip : settings.skips()) {
      if (skip.matches(file.path(), lines, scope.methods())) {
        return true;
      }
    }
    return false;
  }
}
