package dev.streamfuse.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks each forked compiler once what it is. */
final class JavacVersions {
  private static final Pattern VERSION = Pattern.compile("(?m)^javac (?:1\\.)?(\\d{1,4})");
  private static final Map<String, OptionalInt> KNOWN = new ConcurrentHashMap<>();

  private JavacVersions() {}

  /** The feature release, such as 17. Empty if the program does not say that it is javac. */
  static OptionalInt of(String executable) {
    return KNOWN.computeIfAbsent(executable, JavacVersions::ask);
  }

  private static OptionalInt ask(String executable) {
    try {
      Process javac = new ProcessBuilder(executable, "-version").redirectErrorStream(true).start();
      javac.getOutputStream().close();
      try (InputStream output = javac.getInputStream()) {
        Matcher version =
            VERSION.matcher(new String(output.readAllBytes(), StandardCharsets.ISO_8859_1));
        return version.find()
            ? OptionalInt.of(Integer.parseInt(version.group(1)))
            : OptionalInt.empty();
      }
    } catch (IOException cannotRun) {
      return OptionalInt.empty();
    }
  }
}
