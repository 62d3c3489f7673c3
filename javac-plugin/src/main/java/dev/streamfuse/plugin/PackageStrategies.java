package dev.streamfuse.plugin;

import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.streamfuse.Strategy;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.tools.DiagnosticCollector;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@code @Optimize} on a package. Class files do not keep it, so when package-info.java is
 * not part of the compilation, as in an incremental build, it is read from beside the source file.
 */
final class PackageStrategies {
  private final Context context;
  private final Map<URI, Optional<Strategy>> besideSources = new HashMap<>();

  PackageStrategies(Context context) {
    this.context = context;
  }

  @Nullable Strategy requestedFor(JCCompilationUnit unit, Strategy buildStrategy) {
    if (Enter.instance(context).getEnv(unit.packge) != null) {
      return Annotations.requestedBy(unit.packge, buildStrategy);
    }
    URI source = unit.sourcefile.toUri();
    if (!"file".equals(source.getScheme())) {
      return null;
    }
    return besideSources
        .computeIfAbsent(
            source.resolve("package-info.java"),
            info -> Optional.ofNullable(read(info, buildStrategy)))
        .orElse(null);
  }

  private @Nullable Strategy read(URI file, Strategy buildStrategy) {
    try {
      Path info = Path.of(file);
      String text = Files.exists(info) ? decode(Files.readAllBytes(info)) : "";
      return text.contains("Optimize") ? parse(text, buildStrategy) : null;
    } catch (IOException | IllegalArgumentException unreadable) {
      return null;
    }
  }

  private String decode(byte[] bytes) {
    String encoding = Options.instance(context).get("-encoding");
    return new String(
        bytes, encoding == null ? Charset.defaultCharset() : Charset.forName(encoding));
  }

  private @Nullable Strategy parse(String text, Strategy buildStrategy) {
    // The file is not being compiled, so its mistakes are not ours to report.
    Context own = new Context();
    own.put(DiagnosticListener.class, new DiagnosticCollector<JavaFileObject>());
    JavacFileManager.preRegister(own);
    JCCompilationUnit info =
        ParserFactory.instance(own).newParser(text, false, false, false).parseCompilationUnit();
    boolean imported = false;
    for (JCTree declaration : info.defs) {
      String line = declaration.hasTag(Tag.IMPORT) ? declaration.toString() : "";
      imported |= line.contains(Annotations.OPTIMIZE + ";") || line.contains("dev.streamfuse.*");
    }
    for (JCAnnotation annotation : info.getPackageAnnotations()) {
      String name = annotation.annotationType.toString();
      if (name.equals(Annotations.OPTIMIZE) || (imported && name.equals("Optimize"))) {
        JCExpression value =
            annotation.args.head instanceof JCAssign named ? named.rhs : annotation.args.head;
        return value == null
            ? buildStrategy
            : Strategy.valueOf(String.valueOf(TreeInfo.name(value)));
      }
    }
    return null;
  }
}
