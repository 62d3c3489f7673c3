package dev.streamfuse.maven;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** The jars that Maven has resolved along with this one. */
final class OwnJars {
  static final String MODULE = "dev.streamfuse";

  private static final String OPTIMIZE = "dev/streamfuse/Optimize.class";
  private static final String STRATEGY = "dev/streamfuse/Strategy.class";
  private static final int MAJOR_VERSION_OFFSET = 7;
  private static final byte JAVA_8 = 52;

  private OwnJars() {}

  static Path javacPlugin() throws IOException {
    return jarOf(OPTIMIZE);
  }

  static Path reportTool() throws IOException {
    return jarOf("dev/streamfuse/report/Main.class");
  }

  /**
   * Writes a jar with only {@code @Optimize} and its enum, which any compiler can be given. An old
   * javac would crash on loading the plugin from the whole jar.
   */
  static void writeAnnotations(Path target) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Automatic-Module-Name", MODULE);
    try (JarFile whole = new JarFile(javacPlugin().toFile());
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(target), manifest)) {
      for (String name : List.of(OPTIMIZE, STRATEGY)) {
        try (InputStream in = whole.getInputStream(whole.getEntry(name))) {
          byte[] classFile = in.readAllBytes();
          // Neither class uses anything newer.
          classFile[MAJOR_VERSION_OFFSET] = JAVA_8;
          out.putNextEntry(new JarEntry(name));
          out.write(classFile);
        }
      }
    }
  }

  private static Path jarOf(String resource) throws IOException {
    URL url = OwnJars.class.getClassLoader().getResource(resource);
    if (url == null || !(url.openConnection() instanceof JarURLConnection jar)) {
      throw new IOException("no jar among the Maven plugin's dependencies has " + resource);
    }
    try {
      return Path.of(jar.getJarFileURL().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
