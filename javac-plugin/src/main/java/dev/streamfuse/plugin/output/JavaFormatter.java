package dev.streamfuse.plugin.output;

import com.google.googlejavaformat.java.Formatter;
import com.google.googlejavaformat.java.FormatterException;

/** The one use of google-java-format, so that nothing but a dump loads it. */
final class JavaFormatter {
  private JavaFormatter() {}

  /** Gives the text unformatted if the formatter does not know its syntax, or this compiler. */
  static String format(String source) {
    try {
      return new Formatter().formatSource(source);
    } catch (FormatterException | RuntimeException | LinkageError e) {
      return source;
    }
  }
}
