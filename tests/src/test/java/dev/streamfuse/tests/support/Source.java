package dev.streamfuse.tests.support;

import java.net.URI;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;

/** A source file held in memory. */
public final class Source extends SimpleJavaFileObject {
  private static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import java.util.stream.*;"
          + " import dev.streamfuse.*; import static dev.streamfuse.tests.support.Probe.*; ";

  private final String text;

  public Source(String path, String text) {
    super(URI.create("memory:///" + path), Kind.SOURCE);
    this.text = text;
  }

  /** A class with the usual imports, whose members start on line 1. */
  public static Source ofMembers(String name, String members) {
    return new Source(name + ".java", IMPORTS + "public class " + name + " { " + members + "\n}\n");
  }

  public static Source of(Path file) {
    return new Source(file.getFileName().toString(), Project.read(file));
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }
}
