package dev.streamfuse.tests.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The places in the checkout that tests need. */
public final class Project {
  public static final Path ROOT =
      Path.of(System.getProperty("project.root", ".")).toAbsolutePath().normalize();
  public static final Path JAR = ROOT.resolve("javac-plugin/target/streamfuse.jar");
  public static final Path RESOURCES = ROOT.resolve("tests/src/test/resources");
  public static final String CLASS_PATH =
      ROOT.resolve("tests/target/test-classes") + File.pathSeparator + JAR;
  public static final int JDK = Runtime.version().feature();

  private Project() {}

  /** A program of the JDK that runs the tests. */
  public static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** The jars of the tests' own dependencies whose paths pass the test. */
  public static List<String> dependencies(Predicate<String> test) {
    return Arrays.stream(
            read(ROOT.resolve("tests/target/class-path.txt")).split(File.pathSeparator, -1))
        .filter(test)
        .toList();
  }

  public static String classPathWithGuava() {
    return CLASS_PATH
        + File.pathSeparator
        + String.join(File.pathSeparator, dependencies(jar -> jar.contains("guava")));
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files below a folder whose names end in the suffix, in order. */
  public static List<Path> files(Path folder, String suffix) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
