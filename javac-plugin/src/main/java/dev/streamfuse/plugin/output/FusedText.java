package dev.streamfuse.plugin.output;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.EndPositions;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.output.brief.Generated;
import dev.streamfuse.plugin.output.brief.ShortLoop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Code as it reads after fusion: the user's text, with the trees that javac goes on to compile
 * printed in place of what they replace.
 */
final class FusedText {
  /** Text to stand in the place of a range of the source. */
  record Edit(int start, int end, String text) {}

  private static final Pattern TRAILING_COMMENT = Pattern.compile("[ \t]*//.*");

  private final EndPositions ends;
  private final String source;
  private final JavacServices javac;
  private final Rewrites rewrites;

  FusedText(SourceFile file, JCClassDecl topLevel, JavacServices javac, Rewrites rewrites) {
    ends = new EndPositions(file.unit(), topLevel);
    source = file.text().toString();
    this.javac = javac;
    this.rewrites = rewrites;
  }

  String print(List<? extends JCTree> trees) {
    return CodePrinter.print(javac, rewrites, trees, this::textOf);
  }

  /** Whether the tree is printed from the source text, with what replaces any part of it. */
  boolean isAsWritten(JCTree tree) {
    return rewrites.changes(tree) || ends.recorded(tree) != Position.NOPOS;
  }

  String print(ShortLoop loop) {
    return CodePrinter.print(javac, rewrites, loop, this::textOf);
  }

  /** The edits within a tree of the user's. */
  List<Edit> editsIn(JCTree tree) {
    Splicer splicer = new Splicer();
    splicer.scan(tree);
    return splicer.edits;
  }

  String wholeFile(List<Edit> edits) {
    return apply(0, source.length(), edits);
  }

  /** The text of a tree that the user wrote and that stays where it is, else null. */
  private @Nullable String textOf(JCTree tree) {
    int end = ends.recorded(tree);
    return end == Position.NOPOS ? null : apply(TreeInfo.getStartPos(tree), end, editsIn(tree));
  }

  private String apply(int start, int end, List<Edit> edits) {
    edits.sort(Comparator.comparingInt(Edit::start));
    StringBuilder text = new StringBuilder();
    int next = start;
    for (Edit edit : edits) {
      if (edit.start() >= next && edit.end() <= end) {
        text.append(source, next, edit.start()).append(edit.text());
        next = edit.end();
      }
    }
    return text.append(source, next, end).toString();
  }

  private final class Splicer extends TreeScanner {
    final List<Edit> edits = new ArrayList<>();

    @Override
    public void scan(@Nullable JCTree tree) {
      if (tree == null || !rewrites.changes(tree)) {
        super.scan(tree);
      } else if (ends.of(tree) != Position.NOPOS) {
        edits.add(
            new Edit(TreeInfo.getStartPos(tree), ends.of(tree), print(rewrites.standIns(tree))));
      }
    }

    /** A generated method follows the member that uses it; shared helpers end the class. */
    @Override
    public void visitClassDef(JCClassDecl tree) {
      Set<JCMethodDecl> unplaced = new LinkedHashSet<>(rewrites.methodsOf(tree.sym).values());
      List<JCMethodDecl> due = new ArrayList<>();
      for (JCTree member : tree.defs) {
        scan(member);
        for (JCMethodDecl method : GeneratedCalls.from(member, rewrites)) {
          if (!Generated.isShared(method) && unplaced.remove(method)) {
            due.add(method);
          }
        }
        if (!due.isEmpty() && mayPrecedeMethod(member)) {
          Matcher comment =
              TRAILING_COMMENT.matcher(source).region(ends.of(member), source.length());
          insert(comment.lookingAt() ? comment.end() : ends.of(member), "", due);
          due.clear();
        }
      }
      due.addAll(unplaced);
      if (!due.isEmpty()) {
        boolean isEnum = (tree.sym.flags() & Flags.ENUM) != 0 && tree.sym.name.length() > 0;
        insert(endOfBody(tree), isEnum ? ";" : "", due);
      }
    }

    /** Not so an enum constant, the first field of {@code int a, b;}, or an implicit member. */
    private boolean mayPrecedeMethod(JCTree member) {
      int end = ends.of(member);
      char last = end > 0 ? source.charAt(end - 1) : ' ';
      return last == ';' || (last == '}' && !(member instanceof JCVariableDecl));
    }

    /** A compact source file has a class without braces. */
    private int endOfBody(JCClassDecl tree) {
      int end = ends.of(tree);
      boolean braced =
          end > 0
              && source.charAt(end - 1) == '}'
              && tree.defs.stream().noneMatch(member -> ends.of(member) == end);
      return braced ? end - 1 : source.length();
    }

    private void insert(int at, String separator, List<JCMethodDecl> methods) {
      edits.add(new Edit(at, at, separator + "\n" + print(methods) + "\n"));
    }
  }
}
