package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Names methods, as in {@code com.acme.*.get*}. The last dot parts the class from the method, and a
 * star in either stands for any text.
 */
public record MethodPattern(String type, String method) {
  /** Null if the text is no pattern. */
  public static @Nullable MethodPattern parse(String text) {
    for (String name : text.split("\\.", -1)) {
      if (!javax.lang.model.SourceVersion.isIdentifier(name.replace('*', 'x'))) {
        return null;
      }
    }
    int dot = text.lastIndexOf('.');
    return dot < 0 ? null : new MethodPattern(text.substring(0, dot), text.substring(dot + 1));
  }

  boolean matches(Symbol symbol) {
    return !symbol.isConstructor()
        && fits(method, symbol.name.toString())
        && (fits(type, symbol.owner.getQualifiedName().toString())
            || fits(type, symbol.owner.flatName().toString()));
  }

  private static boolean fits(String pattern, String name) {
    String[] pieces = pattern.split("\\*", -1);
    if (pieces.length == 1 || !name.startsWith(pieces[0])) {
      return pattern.equals(name);
    }
    int from = pieces[0].length();
    for (int i = 1; i < pieces.length - 1; i++) {
      int found = name.indexOf(pieces[i], from);
      if (found < 0) {
        return false;
      }
      from = found + pieces[i].length();
    }
    return name.substring(from).endsWith(pieces[pieces.length - 1]);
  }
}
