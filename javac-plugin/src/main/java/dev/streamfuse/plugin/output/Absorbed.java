package dev.streamfuse.plugin.output;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.output.brief.Generated;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * What a loop does away with that its pipeline's text does not show. The report tool needs it to
 * estimate the saving.
 *
 * @param lines those outside the pipeline, as of a stream variable or a private method
 * @param sort whether a sort has given way to a selection of the best elements
 */
record Absorbed(List<Integer> lines, boolean sort) {
  static final Absorbed NOTHING = new Absorbed(List.of(), false);

  private static final Pattern SORT_OF_FEW = Pattern.compile("sorted.*(limit|findFirst)");

  /** The declarations are those of the stream variables that lead up to the replaced tree. */
  static Absorbed by(
      String description,
      JCTree replaced,
      List<JCTree> declarations,
      SourceFile file,
      Rewrites rewrites) {
    List<JCTree> code = new ArrayList<>(declarations);
    for (JCMethodDecl method : GeneratedCalls.from(replaced, rewrites)) {
      if (!Generated.isShared(method)) {
        code.add(method.body);
      }
    }
    NavigableSet<Integer> own = linesOf(List.of(replaced), file);
    NavigableSet<Integer> lines = linesOf(code, file);
    lines.removeIf(line -> own.floor(line) != null && own.ceiling(line) != null);
    boolean selects =
        SORT_OF_FEW.matcher(description).find()
            && (code.stream().noneMatch(tree -> Syntax.contains(tree, Absorbed::isSort))
                || code.stream().anyMatch(tree -> Syntax.contains(tree, Absorbed::sortsAsItGoes)));
    return new Absorbed(List.copyOf(lines), selects);
  }

  private static NavigableSet<Integer> linesOf(List<JCTree> code, SourceFile file) {
    NavigableSet<Integer> lines = new TreeSet<>();
    for (JCTree root : code) {
      Syntax.forEach(
          root,
          tree -> {
            if ((tree instanceof JCMethodInvocation || tree instanceof JCStatement)
                && tree.pos > 0) {
              lines.add(file.line(tree.pos));
            }
          });
    }
    return lines;
  }

  private static boolean sortsAsItGoes(JCTree tree) {
    return tree instanceof JCWhileLoop && Syntax.contains(tree, Absorbed::isSort);
  }

  private static boolean isSort(JCTree tree) {
    return tree instanceof JCFieldAccess method && method.name.contentEquals("sort");
  }
}
