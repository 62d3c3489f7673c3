package dev.streamfuse.plugin;

import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.util.Context;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;

/**
 * Loads and verifies the plugin's classes on another core, while javac is still parsing. It
 * initializes none of them, so it cannot deadlock with the compiler's thread.
 */
final class Preloader extends Thread {
  private static final String CLASS_SUFFIX = ".class";

  private final List<JavaFileObject> sources;

  private Preloader(List<JavaFileObject> sources) {
    super("StreamFuse preloader");
    this.sources = sources;
    setDaemon(true);
  }

  static void startIfACoreIsFree(Context context) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new Preloader(List.copyOf(Arguments.instance(context).getFileObjects())).start();
    }
  }

  @Override
  public void run() {
    try {
      if (mayHoldPipelines()) {
        load();
      }
    } catch (IOException
        | URISyntaxException
        | ClassNotFoundException
        | RuntimeException
        | LinkageError e) {
      // The compilation is over or we are not in a jar. Its own thread loads what it still needs.
    }
  }

  /**
   * A guess, on which only speed depends. It reads the files itself, as javac's are not
   * thread-safe.
   */
  private boolean mayHoldPipelines() throws IOException {
    for (JavaFileObject file : sources) {
      URI source = file.toUri();
      if (!"file".equals(source.getScheme()) || !Files.isRegularFile(Path.of(source))) {
        return true;
      }
      String text = Files.readString(Path.of(source), StandardCharsets.ISO_8859_1);
      if (text.contains("stream(")
          || text.contains("java.util.stream")
          || text.contains("Optional")) {
        return true;
      }
    }
    return false;
  }

  private void load() throws IOException, URISyntaxException, ClassNotFoundException {
    ClassLoader loader = Preloader.class.getClassLoader();
    try (ZipFile jar =
        new ZipFile(
            new File(
                Preloader.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String path = entry.getName();
        if (isNeeded(path)) {
          String name = path.substring(0, path.length() - CLASS_SUFFIX.length()).replace('/', '.');
          // Reflection links a class.
          Object unused = Class.forName(name, false, loader).getDeclaredConstructors();
        }
      }
    }
  }

  private static boolean isNeeded(String path) {
    return path.endsWith(CLASS_SUFFIX)
        && (path.startsWith("dev/streamfuse/core/")
            || path.startsWith("dev/streamfuse/strategies/"));
  }
}
