package dev.streamfuse.trial;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the build tool printed. */
record BuildLog(Path file) {
  private static final Pattern ERROR = Pattern.compile("^\\[(ERROR|FATAL)|error:|What went wrong");
  private static final Pattern OLD_JDK =
      Pattern.compile(
          "UnsupportedClassVersionError.*streamfuse|dev/streamfuse.*more recent version");
  private static final String CANNOT_JOIN = "StreamFuse cannot join";
  private static final int EXCERPT_LINES = 10;
  private static final int LONGEST_LINE = 300;

  String text() throws IOException {
    return new String(Files.readAllBytes(file), Charset.defaultCharset());
  }

  /** The lines from the first error on, or else the last ones. */
  List<String> excerpt() throws IOException {
    List<String> lines =
        text().lines().filter(line -> !line.contains("Picked up JAVA_TOOL_OPTIONS")).toList();
    int start =
        IntStream.range(0, lines.size())
            .filter(i -> ERROR.matcher(lines.get(i)).find())
            .findFirst()
            .orElse(Math.max(0, lines.size() - EXCERPT_LINES));
    return lines.stream()
        .skip(start)
        .limit(EXCERPT_LINES)
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
        .toList();
  }

  /** The Maven plugin's warnings about compilers that it could not join. */
  List<String> compilersNotJoined() throws IOException {
    return text()
        .lines()
        .filter(line -> line.contains(CANNOT_JOIN))
        .map(line -> line.substring(line.indexOf(CANNOT_JOIN)))
        .toList();
  }

  Optional<String> obstacle() throws IOException {
    return OLD_JDK.matcher(text()).find()
        ? Optional.of("the build uses a JDK older than 17")
        : compilersNotJoined().stream().findFirst();
  }
}
