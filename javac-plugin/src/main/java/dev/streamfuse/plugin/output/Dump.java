package dev.streamfuse.plugin.output;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.EndPositions;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes each changed source file as it reads after fusion: the user's text, with the trees that
 * javac goes on to compile printed in place of what they replace.
 */
public final class Dump {
  private record Edit(int start, int end, String text) {}

  private final Settings.Output output;

  /** A file's classes are rewritten one by one, and each is gone by the time of the next. */
  private final Map<JCCompilationUnit, List<Edit>> edits = new java.util.WeakHashMap<>();

  public Dump(Settings.Output output) throws BadSetting {
    this.output = output;
    OutputFiles.createFolder(output, output.path());
  }

  public void write(SourceFile changed, JCClassDecl type, JavacServices javac, Rewrites rewrites)
      throws BadSetting {
    JCCompilationUnit unit = changed.unit();
    String source = changed.text().toString();
    List<Edit> all = edits.computeIfAbsent(unit, key -> new ArrayList<>());
    new Splicer(new EndPositions(unit, type), source, javac, rewrites, all).scan(type);
    Path file = destination(changed);
    if (isSource(file, unit)) {
      throw OutputFiles.cannotWrite(
          output, "the dump would overwrite " + unit.sourcefile.getName());
    }
    OutputFiles.write(
        output, file, JavaFormatter.format(apply(source, 0, source.length(), all)), false);
  }

  private Path destination(SourceFile file) throws BadSetting {

    try {
      return output
          .path()
          .resolve(file.unit().packge.getQualifiedName().toString().replace('.', '/'))
          .resolve(file.name());
    } catch (InvalidPathException e) {
      throw OutputFiles.cannotWrite(output, e.getReason());
    }
  }

  private static boolean isSource(Path file, JCCompilationUnit unit) {
    URI source = unit.sourcefile.toUri();
    try {
      return "file".equals(source.getScheme())
          && Files.exists(file)
          && Files.isSameFile(file, Path.of(source));
    } catch (IOException | IllegalArgumentException unknown) {
      return false;
    }
  }

  private static String apply(String source, int start, int end, List<Edit> edits) {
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

  /** Collects the edits within a tree of the user's. */
  private static final class Splicer extends TreeScanner {
    private final EndPositions ends;
    private final String source;
    private final JavacServices javac;
    private final Rewrites rewrites;
    private final List<Edit> edits;

    Splicer(
        EndPositions ends,
        String source,
        JavacServices javac,
        Rewrites rewrites,
        List<Edit> edits) {
      this.ends = ends;
      this.source = source;
      this.javac = javac;
      this.rewrites = rewrites;
      this.edits = edits;
    }

    @Override
    public void scan(@Nullable JCTree tree) {
      if (tree == null || rewrites.standIns(tree).equals(List.of(tree))) {
        super.scan(tree);
      } else if (end(tree) != Position.NOPOS) {
        edits.add(new Edit(TreeInfo.getStartPos(tree), end(tree), print(rewrites.standIns(tree))));
      }
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
      super.visitClassDef(tree);
      List<JCMethodDecl> added = List.copyOf(rewrites.methodsOf(tree.sym).values());
      if (added.isEmpty()) {
        return;
      }
      // A compact source file has a class without braces.
      int end = end(tree);
      boolean braced = end > 0 && source.charAt(end - 1) == '}' && hasOwnBrace(tree, end);
      int at = braced ? end - 1 : source.length();
      String separator =
          (tree.sym.flags() & Flags.ENUM) != 0 && tree.sym.name.length() > 0 ? ";" : "";
      edits.add(new Edit(at, at, separator + "\n" + print(added) + "\n"));
    }

    private boolean hasOwnBrace(JCClassDecl tree, int end) {
      return tree.defs.stream().noneMatch(member -> end(member) == end);
    }

    private int end(JCTree tree) {
      return ends.of(tree);
    }

    private String print(List<? extends JCTree> trees) {
      return CodePrinter.print(javac, rewrites, trees, this::textOf);
    }

    /** The text of a tree that the user wrote and that stays where it is, else null. */
    private @Nullable String textOf(JCTree tree) {
      int end = ends.recorded(tree);
      if (end == Position.NOPOS) {
        return null;
      }
      List<Edit> inner = new ArrayList<>();
      new Splicer(ends, source, javac, rewrites, inner).scan(tree);
      return apply(source, TreeInfo.getStartPos(tree), end, inner);
    }
  }
}
