package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What the revisions of one pipeline's code share.
 *
 * @param isAsWritten whether a tree is printed from the source text, and so must be left whole
 */
record Draft(JavacServices javac, Rewrites rewrites, Predicate<JCTree> isAsWritten, Cases cases) {
  /** Far more than any nesting of generated code needs. */
  private static final int MOST_ROUNDS = 50;

  JCBlock block(List<? extends JCStatement> statements) {
    return javac.make.Block(0, Nodes.list(statements));
  }

  /** Our own code for the commonest case, as short as it gets. */
  JCBlock shortened(JCBlock code) {
    return revised(
        code,
        List.of(
            CommonCase::new,
            Aliases::new,
            ConstantFolding::new,
            DeadStores::new,
            Temporaries::new,
            OwnMethods::new));
  }

  /** Applies the revisions by turns, until none finds anything to do. */
  JCBlock revised(JCBlock code, List<Function<Draft, Revision>> revisions) {
    JCBlock current = code;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean changed = false;
      for (Function<Draft, Revision> factory : revisions) {
        Revision revision = factory.apply(this);
        current = revision.applyTo(current);
        changed |= revision.hasChangedAnything();
      }
      if (!changed) {
        return current;
      }
    }
    throw new IllegalStateException("the revisions do not come to an end");
  }
}
