package dev.streamfuse.plugin;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads and verifies the plugin's classes on another core, while javac is still parsing. It
 * initializes none of them, so it cannot deadlock with the compiler's thread.
 */
final class Preloader extends Thread {
  private static final String CLASS_SUFFIX = ".class";

  private Preloader() {
    super("StreamFuse preloader");
    setDaemon(true);
  }

  static void startIfACoreIsFree() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new Preloader().start();
    }
  }

  @Override
  public void run() {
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
    } catch (IOException
        | URISyntaxException
        | ClassNotFoundException
        | RuntimeException
        | LinkageError e) {
      // The compilation is over or we are not in a jar. Its own thread loads what it still needs.
    }
  }

  private static boolean isNeeded(String path) {
    return path.endsWith(CLASS_SUFFIX)
        && (path.startsWith("dev/streamfuse/core/")
            || path.startsWith("dev/streamfuse/strategies/"));
  }
}
