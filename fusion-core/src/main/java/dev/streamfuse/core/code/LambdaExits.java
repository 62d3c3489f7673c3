package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries jumps out of a lambda that is pushed into: it stops the push, and its caller jumps. */
final class LambdaExits {
  private final Code declarations;
  private final Var stopped;

  /** For each target, the places that can tell it from the other reasons to stop. */
  private final Map<Label, List<Code>> jumps = new LinkedHashMap<>();

  private @Nullable Code start;

  LambdaExits(Code declarations, Var stopped) {
    this.declarations = declarations;
    this.stopped = stopped;
  }

  void startAt(Code place) {
    start = place;
  }

  void leave(Code inside, Label label) {
    jumps.computeIfAbsent(label, target -> new ArrayList<>()).add(inside.section());
    inside.assign(stopped, inside.make.of(true));
    inside.returns(null);
  }

  /** The flag says whether the push may also have been stopped without a jump. */
  void resume(Code caller, boolean stopsItself) {
    for (Map.Entry<Label, List<Code>> jump : jumps.entrySet()) {
      Var taken = stopped;
      if (stopsItself || jumps.size() > 1) {
        taken = declarations.var("left", caller.make.of(false));
        taken.moveIntoCell();
        for (Code place : jump.getValue()) {
          place.assign(taken, place.make.of(true));
        }
      }
      // A spliterator may push again before it returns, into stages that take a jump for final.
      requireNonNull(start).ifThen(taken, late -> late.returns(null));
      caller.ifThen(taken, then -> then.jump(jump.getKey()));
    }
  }
}
