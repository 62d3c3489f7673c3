package dev.streamfuse.tests.programs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the code at one place may use.
 *
 * @param home the top-level class
 * @param inInstance whether an instance of the top-level class is at hand
 * @param self the class of {@code this}, if there is one
 * @param constants int expressions that a lambda may capture, the nearest last
 * @param variables int expressions that it may not
 * @param prelude where a local variable can be declared
 */
record Scope(
    ClassBody home,
    boolean inInstance,
    @Nullable ClassBody self,
    List<String> constants,
    List<String> variables,
    @Nullable Prelude prelude) {

  /** The declarations before a statement. They are captured if a lambda lies in between. */
  record Prelude(List<String> lines, Scope before, boolean captured) {
    Scope scope() {
      return before.after(lines);
    }
  }

  static Scope ofStatic(ClassBody home) {
    return new Scope(home, false, null, List.of(), List.of(), null);
  }

  static Scope ofInstance(ClassBody home) {
    return new Scope(home, true, home, List.of(), List.of(), null);
  }

  Scope with(String constant) {
    return new Scope(home, inInstance, self, plus(constants, constant), variables, prelude);
  }

  Scope withVariable(String variable) {
    return new Scope(home, inInstance, self, constants, plus(variables, variable), prelude);
  }

  Scope after(List<String> lines) {
    return new Scope(home, inInstance, self, constants, variables, new Prelude(lines, this, false));
  }

  Scope inLambda() {
    return inClass(self);
  }

  Scope inClass(@Nullable ClassBody inner) {
    Prelude outer = prelude == null ? null : new Prelude(prelude.lines(), prelude.before(), true);
    return new Scope(home, inInstance, inner, constants, List.of(), outer);
  }

  private static List<String> plus(List<String> list, String last) {
    List<String> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }
}
