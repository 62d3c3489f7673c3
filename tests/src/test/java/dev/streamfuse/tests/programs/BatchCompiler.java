package dev.streamfuse.tests.programs;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.ReportRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Compiles many programs in one run of javac, and tells what became of each. The plugin is loaded
 * once, so that the JIT's work on it is not lost.
 */
final class BatchCompiler implements AutoCloseable {
  /** The failure is an error message or a stack trace. */
  record Compiled(
      Map<String, byte[]> classes,
      List<String> diagnostics,
      List<ReportRecord> report,
      @Nullable String failure) {}

  private static final Pattern ROOT = Pattern.compile("(?:^|/)(p\\d+)[/.]");

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final Map<Integer, StandardJavaFileManager> filesByRelease = new HashMap<>();
  private final URLClassLoader plugin;
  private final Path report;

  BatchCompiler(Path jar) throws IOException {
    plugin =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    report = Files.createTempFile("report", ".jsonl");
  }

  /** The results by the programs' root packages. */
  Map<String, Compiled> compile(List<Program> programs, Setup setup, boolean fused) {
    Map<String, Compiled> results = new HashMap<>();
    try {
      compileInto(results, programs, setup, fused);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return results;
  }

  private void compileInto(
      Map<String, Compiled> results, List<Program> programs, Setup setup, boolean fused)
      throws IOException {
    if (programs.isEmpty()) {
      return;
    }
    Map<String, byte[]> classes = new HashMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StringWriter crash = new StringWriter();
    Files.writeString(report, "");
    JavacTask task =
        (JavacTask)
            javac.getTask(
                crash,
                files(setup, classes),
                diagnostics,
                options(setup, fused),
                null,
                programs.stream().flatMap(program -> program.sources().stream()).toList());
    Progress progress = new Progress();
    task.addTaskListener(progress);
    boolean succeeded = false;
    try {
      succeeded = task.call();
    } catch (RuntimeException e) {
      e.printStackTrace(new PrintWriter(crash));
    }
    if (succeeded) {
      distribute(results, programs, classes, diagnostics.getDiagnostics());
      return;
    }
    Map<String, String> errors = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        errors.putIfAbsent(rootOf(diagnostic), describe(diagnostic));
      }
    }
    if (programs.size() == 1) {
      results.put(programs.get(0).root(), failed(String.join("\n", errors.values()) + crash));
    } else if (programs.stream().anyMatch(program -> errors.containsKey(program.root()))) {
      errors.forEach((root, error) -> results.put(root, failed(error)));
      compileInto(
          results,
          programs.stream().filter(program -> !errors.containsKey(program.root())).toList(),
          setup,
          fused);
    } else {
      // The program that javac was working on is the suspect. Those before it are done, but
      // the plugin may not have reported on them.
      int suspect =
          Math.max(0, programs.stream().map(Program::root).toList().indexOf(progress.root));
      if (fused) {
        compileInto(results, programs.subList(0, suspect), setup, true);
        compileInto(results, programs.subList(suspect, suspect + 1), setup, true);
      } else {
        distribute(results, programs.subList(0, suspect), classes, diagnostics.getDiagnostics());
        results.put(programs.get(suspect).root(), failed(crash.toString()));
      }
      compileInto(results, programs.subList(suspect + 1, programs.size()), setup, fused);
    }
  }

  private List<String> options(Setup setup, boolean fused) {
    List<String> options = new ArrayList<>(setup.flags());
    options.addAll(
        List.of("-proc:none", "-Xmaxwarns", "100000", "-cp", Project.classPathWithGuava()));
    if (fused) {
      options.add("-Xplugin:StreamFuse report=" + report + " " + setup.pluginSettings());
    }
    return options;
  }

  private void distribute(
      Map<String, Compiled> results,
      List<Program> programs,
      Map<String, byte[]> classes,
      List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    Map<String, Compiled> own = new HashMap<>();
    for (Program program : programs) {
      own.put(
          program.root(),
          new Compiled(new TreeMap<>(), new ArrayList<>(), new ArrayList<>(), null));
    }
    classes.forEach(
        (name, bytes) ->
            owners(own, rootOf(name)).forEach(owner -> owner.classes().put(name, bytes)));
    diagnostics.forEach(
        said ->
            owners(own, rootOf(said)).forEach(owner -> owner.diagnostics().add(describe(said))));
    ReportRecord.readAll(report)
        .forEach(
            record ->
                owners(own, rootOf(record.file())).forEach(owner -> owner.report().add(record)));
    results.putAll(own);
  }

  /** What names no program concerns them all. */
  private static Iterable<Compiled> owners(Map<String, Compiled> all, String root) {
    Compiled owner = all.get(root);
    return owner != null ? List.of(owner) : root.isEmpty() ? all.values() : List.of();
  }

  private static Compiled failed(String failure) {
    return new Compiled(Map.of(), List.of(), List.of(), failure);
  }

  private static String describe(Diagnostic<?> diagnostic) {
    return "%s at line %d: %s"
        .formatted(
            diagnostic.getKind(), diagnostic.getLineNumber(), diagnostic.getMessage(Locale.ROOT));
  }

  private static String rootOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    return diagnostic.getSource() == null ? "" : rootOf(diagnostic.getSource().getName());
  }

  private static String rootOf(String name) {
    Matcher matcher = ROOT.matcher(name);
    return matcher.find() ? matcher.group(1) : "";
  }

  private JavaFileManager files(Setup setup, Map<String, byte[]> classes) {
    StandardJavaFileManager standard =
        filesByRelease.computeIfAbsent(
            setup.release(), release -> javac.getStandardFileManager(null, null, null));
    return new ForwardingJavaFileManager<>(Build.inMemory(standard, classes)) {
      @Override
      public ClassLoader getClassLoader(Location location) {
        // javac closes a loader that can be closed.
        return new ClassLoader(plugin) {};
      }

      @Override
      public Iterable<JavaFileObject> list(
          Location location, String inPackage, Set<JavaFileObject.Kind> kinds, boolean recurse)
          throws IOException {
        List<JavaFileObject> files = new ArrayList<>();
        super.list(location, inPackage, kinds, recurse).forEach(files::add);
        if (inPackage.equals(Kit.class.getPackageName())) {
          files.removeIf(
              file -> Kit.Absent.class.getName().equals(inferBinaryName(location, file)));
        }
        return files;
      }
    };
  }

  @Override
  public void close() throws IOException {
    for (StandardJavaFileManager files : filesByRelease.values()) {
      files.close();
    }
    plugin.close();
    Files.delete(report);
  }

  /** Remembers the program that javac turned to last. */
  private static final class Progress implements TaskListener {
    String root = "";

    @Override
    public void started(TaskEvent event) {
      if (event.getSourceFile() != null) {
        root = rootOf(event.getSourceFile().getName());
      }
    }
  }
}
