package dev.streamfuse.report.records;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the folders above a source file say of it, by the conventions of Maven, Gradle and IDEs.
 *
 * @param module the folder of the module, with a slash at its end
 */
record SourceRoot(String module, SourceSet set) {
  private static final Pattern GENERATED =
      Pattern.compile(
          "(.*/)(?:(?:target|build|out|src)/generated[^/]*/.*)|(.*/)(?:generated[^/]*|gen|src-gen)/(?:java/)?");
  private static final Pattern NAMED_SET = Pattern.compile("(.*/)src/([^/]+)/java[^/]*/.*");
  private static final Pattern PLAIN = Pattern.compile("(.*?/)((?:(?:src|java|main|tests?)/)*)");
  private static final Pattern OF_TESTS = Pattern.compile("it|(?:.*\\W)?test.*|.*Test.*");

  /** The class is one of the file's, or null if none is known. Its package says nothing. */
  static SourceRoot of(String path, @Nullable String topLevelClass) {
    String folder = "/" + FileNames.folderOf(path);
    String packageFolder =
        topLevelClass == null ? "" : FileNames.folderOf(topLevelClass.replace('.', '/'));
    if (folder.endsWith("/" + packageFolder)) {
      folder = folder.substring(0, folder.length() - packageFolder.length());
    }
    Matcher generated = GENERATED.matcher(folder);
    if (generated.matches()) {
      return new SourceRoot(
          Objects.requireNonNullElse(generated.group(1), generated.group(2)), SourceSet.GENERATED);
    }
    Matcher root = NAMED_SET.matcher(folder);
    if (!root.matches() && !root.usePattern(PLAIN).matches()) {
      return new SourceRoot(folder, SourceSet.MAIN);
    }
    return new SourceRoot(
        root.group(1), OF_TESTS.matcher(root.group(2)).matches() ? SourceSet.TEST : SourceSet.MAIN);
  }
}
