package dev.streamfuse.plugin.output;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives, for a rewritten call in a top-level class, the code that runs in its place. */
final class LoopTexts {
  private final FusedText text;
  private final Rewrites rewrites;

  /** The nearest replaced tree around a call, by the position of the dot before its name. */
  private final NavigableMap<Integer, JCTree> replacedAt = new TreeMap<>();

  /** The replaced tree that reads a variable, where the loop of a stream variable ends up. */
  private final Map<Symbol, JCTree> readers = new HashMap<>();

  LoopTexts(SourceFile file, JCClassDecl type, JavacServices javac, Rewrites rewrites) {
    this.rewrites = rewrites;
    text = new FusedText(file, type, javac, rewrites);
    new Indexer().scan(type);
  }

  /** The replacement, then the methods that it uses. The position is that of the call's name. */
  @Nullable String at(int position) {
    Map.Entry<Integer, JCTree> call = replacedAt.floorEntry(position);
    if (call == null) {
      return null;
    }
    JCTree replaced = call.getValue();
    while (replaced instanceof JCVariableDecl variable && readers.containsKey(variable.sym)) {
      replaced = readers.get(variable.sym);
    }
    try {
      StringJoiner parts = new StringJoiner("\n\n");
      parts.add(text.print(rewrites.standIns(replaced)).strip());
      for (JCMethodDecl method : GeneratedCalls.from(replaced, rewrites)) {
        parts.add(text.print(List.of(method)).strip());
      }
      return parts.toString();
    } catch (RuntimeException | AssertionError | StackOverflowError fault) {
      // Asking for a report must not change what is compiled.
      return "// StreamFuse could not print this loop: " + fault;
    }
  }

  private final class Indexer extends TreeScanner {
    private @Nullable JCTree replaced;

    @Override
    public void scan(@Nullable JCTree tree) {
      JCTree outer = replaced;
      if (tree != null && text.isReplaced(tree)) {
        replaced = tree;
      }
      super.scan(tree);
      replaced = outer;
    }

    @Override
    public void visitApply(JCMethodInvocation tree) {
      if (replaced != null) {
        replacedAt.put(tree.meth.pos, replaced);
      }
      super.visitApply(tree);
    }

    @Override
    public void visitIdent(JCIdent tree) {
      if (replaced != null) {
        readers.put(tree.sym, replaced);
      }
    }
  }
}
