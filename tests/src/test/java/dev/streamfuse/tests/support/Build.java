package dev.streamfuse.tests.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The result of one compilation in this JVM, with or without the plugin. */
public record Build(
    boolean succeeded,
    SortedMap<String, byte[]> classes,
    List<Diagnostic<? extends JavaFileObject>> diagnostics,
    List<ReportRecord> report) {

  public static Build plain(List<? extends JavaFileObject> sources, String... flags) {
    return compile(sources, List.of(flags), null);
  }

  /** The settings are the plugin's options, such as "strategy=safer". */
  public static Build fused(
      List<? extends JavaFileObject> sources, String settings, String... flags) {
    try {
      Path report = Files.createTempFile("report", ".jsonl");
      try {
        List<String> options = new ArrayList<>(List.of(flags));
        options.addAll(List.of("-processorpath", Project.JAR.toString()));
        options.add("-Xplugin:StreamFuse report=" + report + " " + settings);
        return compile(sources, options, report);
      } finally {
        Files.delete(report);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Build compile(
      List<? extends JavaFileObject> sources, List<String> flags, @Nullable Path report) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    SortedMap<String, byte[]> classes = new TreeMap<>();
    List<String> options = new ArrayList<>(List.of("-proc:none", "-cp", Project.CLASS_PATH));
    options.addAll(flags);
    StringWriter crash = new StringWriter();
    try (JavaFileManager files =
        inMemory(compiler.getStandardFileManager(null, null, null), classes)) {
      boolean succeeded =
          compiler.getTask(crash, files, diagnostics, options, null, sources).call();
      if (!crash.toString().isEmpty()) {
        throw new IllegalStateException("javac printed: " + crash);
      }
      return new Build(
          succeeded,
          classes,
          diagnostics.getDiagnostics(),
          report == null ? List.of() : ReportRecord.readAll(report));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file manager that puts the classes it writes into the map. */
  public static JavaFileManager inMemory(
      StandardJavaFileManager standard, Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///" + name + kind.extension), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }

  public Build orFail() {
    if (!succeeded) {
      throw new AssertionError("does not compile: " + diagnostics);
    }
    return this;
  }

  public List<String> messages(Diagnostic.Kind kind) {
    return diagnostics.stream()
        .filter(d -> d.getKind() == kind)
        .map(d -> d.getMessage(Locale.ROOT))
        .toList();
  }

  public List<String> outcomes() {
    return report.stream().map(ReportRecord::outcome).toList();
  }

  /** Whether the constant pool of some class has the text. */
  public boolean mentions(String text) {
    return classes.values().stream()
        .anyMatch(bytes -> new String(bytes, StandardCharsets.ISO_8859_1).contains(text));
  }

  /** A new loader for the classes, so that each run initializes them afresh. */
  public ClassLoader loader() {
    return new ClassLoader(Build.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }
}
