package dev.streamfuse.plugin.settings;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One item of the skip setting: a file, and within it at most one of a line and a method. */
public record Skip(String file, @Nullable Integer line, @Nullable String method) {
  private static final Pattern FORM =
      Pattern.compile(
          "(.+\\.java)(?::(?:([1-9]\\d{0,8})|(<init>|\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)))?");

  static @Nullable Skip parse(String text) {
    Matcher match = FORM.matcher(text);
    if (!match.matches()) {
      return null;
    }
    String line = match.group(2);
    return new Skip(
        match.group(1).replace('\\', '/'),
        line == null ? null : Integer.valueOf(line),
        match.group(3));
  }

  /** The lines are those of a pipeline's own calls, and the methods all that enclose it. */
  public boolean matches(String path, Set<Integer> lines, List<String> methods) {
    String normal = path.replace('\\', '/');
    return (normal.equals(file) || normal.endsWith("/" + file))
        && (line == null || lines.contains(line))
        && (method == null || methods.contains(method));
  }
}
