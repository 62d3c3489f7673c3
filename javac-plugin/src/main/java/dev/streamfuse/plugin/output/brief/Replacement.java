package dev.streamfuse.plugin.output.brief;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import java.util.function.Predicate;

/** Puts an expression in the place of the first node that passes a test. */
final class Replacement extends Revision {
  private final Predicate<JCTree> isReplaced;
  private final JCExpression value;

  private Replacement(Draft draft, Predicate<JCTree> isReplaced, JCExpression value) {
    super(draft);
    this.isReplaced = isReplaced;
    this.value = value;
  }

  static JCStatement in(
      Draft draft, JCStatement statement, Predicate<JCTree> isReplaced, JCExpression value) {
    return requireNonNull(new Replacement(draft, isReplaced, value).translate(statement));
  }

  @Override
  JCTree revise(JCTree copy) {
    return !hasChangedAnything() && isReplaced.test(copy) ? value : copy;
  }
}
