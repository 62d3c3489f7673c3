package dev.streamfuse.core.code;

import java.util.LinkedHashMap;
import java.util.Map;

/** Carries jumps out of a generated lambda: it sets a flag and returns, and its caller jumps. */
final class LambdaExits {
  private final Code declarations;
  private final Map<Label, Var> flags = new LinkedHashMap<>();

  LambdaExits(Code declarations) {
    this.declarations = declarations;
  }

  void leave(Code inside, Label label) {
    Var flag =
        flags.computeIfAbsent(label, key -> declarations.var("stopped", inside.make.of(false)));
    inside.assign(flag, inside.make.of(true));
    inside.returns(null);
  }

  void resume(Code caller) {
    flags.forEach((label, flag) -> caller.ifThen(flag, then -> then.jump(label)));
  }
}
