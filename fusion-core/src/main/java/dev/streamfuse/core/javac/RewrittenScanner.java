package dev.streamfuse.core.javac;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks a tree as it will be once the pending rewrites are applied. */
public abstract class RewrittenScanner extends TreeScanner {
  private final Rewrites rewrites;

  protected RewrittenScanner(Rewrites rewrites) {
    this.rewrites = rewrites;
  }

  @Override
  public final void scan(@Nullable JCTree written) {
    if (written == null) {
      return;
    }
    List<JCStatement> splice = rewrites.spliceOf(written);
    if (splice == null) {
      visit(rewrites.current(written));
    } else {
      for (JCStatement statement : splice) {
        visit(statement);
      }
    }
  }

  /** Goes into a node of the rewritten tree. */
  protected void visit(JCTree tree) {
    tree.accept(this);
  }
}
