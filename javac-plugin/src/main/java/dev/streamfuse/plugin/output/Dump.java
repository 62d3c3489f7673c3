package dev.streamfuse.plugin.output;

import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes each changed source file as it reads after fusion. */
public final class Dump {
  private final Settings.Output output;

  /** A file's classes are rewritten one by one, and each is gone by the time of the next. */
  private final Map<JCCompilationUnit, List<FusedText.Edit>> edits = new java.util.WeakHashMap<>();

  public Dump(Settings.Output output) throws BadSetting {
    this.output = output;
    OutputFiles.createFolder(output, output.path());
  }

  public void write(SourceFile changed, JCClassDecl type, JavacServices javac, Rewrites rewrites)
      throws BadSetting {
    JCCompilationUnit unit = changed.unit();
    FusedText text = new FusedText(changed, type, javac, rewrites);
    List<FusedText.Edit> all = edits.computeIfAbsent(unit, key -> new ArrayList<>());
    all.addAll(text.editsIn(type));
    Path file = destination(changed);
    if (isSource(file, unit)) {
      throw OutputFiles.cannotWrite(
          output, "the dump would overwrite " + unit.sourcefile.getName());
    }
    OutputFiles.write(output, file, JavaFormatter.format(text.wholeFile(all)), false);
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
}
