package dev.streamfuse.trial;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** The agent's jar joins the measured program's class path, so it holds only the one class. */
final class MeterJar {
  private static final int MAJOR_VERSION_OFFSET = 7;
  private static final byte JAVA_8 = 52;

  private MeterJar() {}

  static Path writeIn(Path folder) throws IOException {
    String name = AllocationMeter.class.getName();
    String entry = name.replace('.', '/') + ".class";
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", name);
    Path jar = folder.resolve("meter.jar");
    try (InputStream in = requireNonNull(MeterJar.class.getResourceAsStream("/" + entry));
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      byte[] classFile = in.readAllBytes();
      // The class uses nothing newer, and a JVM that cannot load its agent does not start.
      classFile[MAJOR_VERSION_OFFSET] = JAVA_8;
      out.putNextEntry(new JarEntry(entry));
      out.write(classFile);
    }
    return jar;
  }
}
