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
import dev.streamfuse.plugin.Outcome;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.output.brief.ShortLoop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives, for a rewritten call in a top-level class, the code that runs in its place. */
final class LoopTexts {
  /**
   * The code of one pipeline.
   *
   * @param full the replacement, then the methods that it uses
   * @param brief its commonest case; null if the code could not be shortened
   * @param cases which case that is and what others exist; null if there are no others
   * @param asksForStream whether even that case asks its collection for a stream
   */
  record Text(
      String full,
      @Nullable String brief,
      @Nullable String cases,
      boolean asksForStream,
      Absorbed absorbed) {}

  private final SourceFile file;
  private final FusedText text;
  private final JavacServices javac;
  private final Rewrites rewrites;

  /** The nearest replaced tree around a call, by the position of the dot before its name. */
  private final NavigableMap<Integer, JCTree> replacedAt = new TreeMap<>();

  /** The replaced tree that reads a variable, where the loop of a stream variable ends up. */
  private final Map<Symbol, JCTree> readers = new HashMap<>();

  LoopTexts(SourceFile file, JCClassDecl type, JavacServices javac, Rewrites rewrites) {
    this.file = file;
    this.javac = javac;
    this.rewrites = rewrites;
    text = new FusedText(file, type, javac, rewrites);
    new Indexer().scan(type);
  }

  @Nullable Text of(Outcome outcome) {
    Map.Entry<Integer, JCTree> call = replacedAt.floorEntry(outcome.position());
    if (call == null) {
      return null;
    }
    JCTree replaced = destination(call.getValue());
    String full = inFull(replaced);
    try {
      ShortLoop loop =
          ShortLoop.of(rewrites.standIns(replaced), javac, rewrites, text::isAsWritten);
      return new Text(
          full,
          text.print(loop),
          loop.cases(),
          loop.asksForStream(),
          absorbedBy(outcome, replaced));
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError unforeseen) {
      return new Text(full, null, null, false, Absorbed.NOTHING);
    }
  }

  /** Where the loop of a replaced tree ends up. */
  private JCTree destination(JCTree replaced) {
    return replaced instanceof JCVariableDecl variable
            && readers.containsKey(variable.sym)
            && readers.get(variable.sym) != replaced
        ? destination(readers.get(variable.sym))
        : replaced;
  }

  private Absorbed absorbedBy(Outcome outcome, JCTree replaced) {
    List<JCTree> declarations =
        replacedAt.values().stream()
            .filter(tree -> tree != replaced && destination(tree) == replaced)
            .toList();
    return Absorbed.by(outcome.pipeline(), replaced, declarations, file, rewrites);
  }

  private String inFull(JCTree replaced) {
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
      if (tree != null && rewrites.changes(tree)) {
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
