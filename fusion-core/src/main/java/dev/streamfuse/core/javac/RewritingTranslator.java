package dev.streamfuse.core.javac;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeTranslator;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A translator that follows pending rewrites. Unlike javac's own it never writes into a list, so a
 * subclass can copy a tree by cloning each node.
 */
public abstract class RewritingTranslator extends TreeTranslator {
  private final Rewrites rewrites;

  protected RewritingTranslator(Rewrites rewrites) {
    this.rewrites = rewrites;
  }

  /** The node whose children are translated next. */
  protected JCTree enter(JCTree tree) {
    return tree;
  }

  /** A finished translation of the node, if it needs no visit. */
  protected @Nullable JCTree substitute(JCTree tree) {
    return null;
  }

  @Override
  @SuppressWarnings("unchecked") // An expression replaces an expression, a statement a statement.
  public final <T extends JCTree> @Nullable T translate(@Nullable T tree) {
    if (tree == null) {
      return null;
    }
    JCTree current = rewrites.current(tree);
    JCTree substitute = substitute(current);
    return (T) (substitute != null ? substitute : super.translate(enter(current)));
  }

  @Override
  @SuppressWarnings("unchecked") // Only statements are spliced.
  public final <T extends JCTree> @Nullable List<T> translate(@Nullable List<T> trees) {
    if (trees == null) {
      return null;
    }
    ListBuffer<T> translated = new ListBuffer<>();
    for (T tree : trees) {
      java.util.List<JCStatement> splice = rewrites.spliceOf(tree);
      if (splice == null) {
        translated.add(translate(tree));
      } else {
        for (JCStatement statement : splice) {
          translated.add((T) translate(statement));
        }
      }
    }
    return translated.toList();
  }

  @Override
  public final @Nullable List<JCVariableDecl> translateVarDefs(List<JCVariableDecl> trees) {
    return translate(trees);
  }

  @Override
  public final @Nullable List<JCCase> translateCases(List<JCCase> trees) {
    return translate(trees);
  }

  @Override
  public final @Nullable List<JCCatch> translateCatchers(List<JCCatch> trees) {
    return translate(trees);
  }

  @Override
  public final @Nullable List<JCAnnotation> translateAnnotations(List<JCAnnotation> trees) {
    return translate(trees);
  }
}
