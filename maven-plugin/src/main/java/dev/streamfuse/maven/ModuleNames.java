package dev.streamfuse.maven;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the name of the Java module that a compilation belongs to. */
final class ModuleNames {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern DECLARATION = Pattern.compile("\\bmodule\\s+([^\\s;{()]+)\\s*\\{");

  private static final int MAJOR_VERSION_OFFSET = 7;
  private static final byte JAVA_17 = 61;

  private ModuleNames() {}

  /** The module that one of the sources declares. */
  static @Nullable String declaredIn(Collection<Path> sources) throws IOException {
    for (Path source : sources) {
      if (source.endsWith("module-info.java")) {
        String text = new String(Files.readAllBytes(source), StandardCharsets.UTF_8);
        Matcher declaration = DECLARATION.matcher(COMMENT_OR_STRING.matcher(text).replaceAll(" "));
        return declaration.find() ? declaration.group(1) : null;
      }
    }
    return null;
  }

  /** The module whose descriptor an earlier compilation has left in a folder of classes. */
  static @Nullable String compiledInto(Path classes) throws IOException {
    Path descriptor = classes.resolve("module-info.class");
    if (!Files.exists(descriptor)) {
      return null;
    }
    byte[] classFile = Files.readAllBytes(descriptor);
    // A toolchain may write a version that Maven's JDK refuses. The format is the same.
    classFile[MAJOR_VERSION_OFFSET] = JAVA_17;
    return ModuleDescriptor.read(ByteBuffer.wrap(classFile)).name();
  }
}
