package dev.streamfuse.plugin.output.brief;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.RewritingTranslator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over code, from the leaves up. It changes only its own copy of each node. */
abstract class Revision extends RewritingTranslator {
  final Draft draft;
  private boolean hasChangedAnything;

  Revision(Draft draft) {
    super(new Rewrites());
    this.draft = draft;
  }

  /** The node itself or a new one to take its place. Its children have been revised. */
  abstract JCTree revise(JCTree copy);

  /** Looks at all the code before any of it is revised. */
  void study(JCBlock code) {}

  final JCBlock applyTo(JCBlock code) {
    study(code);
    return requireNonNull(translate(code));
  }

  final boolean hasChangedAnything() {
    return hasChangedAnything;
  }

  @Override
  protected final JCTree substitute(JCTree tree) {
    if (tree instanceof JCClassDecl || draft.isAsWritten().test(tree)) {
      return tree;
    }
    ((JCTree) tree.clone()).accept(this);
    JCTree copy = result;
    JCTree revised = revise(copy);
    hasChangedAnything |= revised != copy;
    return revised;
  }

  /** The block itself if those are its statements. */
  final JCBlock with(JCBlock block, List<JCStatement> statements) {
    return statements.equals(new ArrayList<>(block.stats)) ? block : draft.block(statements);
  }

  /** The statements of a branch, which may be a block, one statement or absent. */
  static List<JCStatement> statementsOf(@Nullable JCStatement branch) {
    return branch == null
        ? List.of()
        : branch instanceof JCBlock block ? block.stats : List.of(branch);
  }

  /** Stands for a statement that is gone, until its block drops it. */
  final JCBlock nothing() {
    return draft.block(List.of());
  }
}
