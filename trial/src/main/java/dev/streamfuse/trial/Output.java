package dev.streamfuse.trial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What one run printed.
 *
 * @param copy the folder that it ran in, whose name must not count as a difference
 */
record Output(Path standard, Path error, Path copy) {
  /** The first lines in which two outputs part. */
  record Difference(String one, String other) {}

  /** Stack frames, which fusion is meant to change, and what the trial itself causes. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "^\\s+(at \\S+\\(.*\\)|\\.\\.\\. \\d+ (more|common frames))"
              + "|Picked up JAVA_TOOL_OPTIONS"
              + "|StreamFuse: .* fused|\\[StreamFuse]");

  private static final Pattern TIME =
      Pattern.compile(
          "\\b\\d\\d?:\\d\\d(:\\d\\d([.,]\\d+)?| (min|h)\\b)|(?<=T)\\d\\d:\\d\\d:[\\d.]+"
              + "|(\\d+m )?\\d+([.,]\\d+)? ?(ns|us|ms|s|secs?|(milli)?seconds?|min)\\b");

  Optional<Difference> firstDifference(Output other) throws IOException {
    return compare(other, line -> line);
  }

  Optional<Difference> firstDifferenceButForTimes(Output other) throws IOException {
    return compare(
        other, line -> TIME.matcher(line).replaceAll("TIME").replaceAll(" +TIME", " TIME"));
  }

  private Optional<Difference> compare(Output other, UnaryOperator<String> mask)
      throws IOException {
    Optional<Difference> first = compare(standard, other, other.standard, mask);
    return first.isPresent() ? first : compare(error, other, other.error, mask);
  }

  private Optional<Difference> compare(
      Path file, Output other, Path otherFile, UnaryOperator<String> mask) throws IOException {
    // Byte for byte, so that output in any encoding, or in none, can be compared.
    try (Stream<String> own = Files.lines(file, ISO_8859_1);
        Stream<String> others = Files.lines(otherFile, ISO_8859_1)) {
      Iterator<String> left = significant(own);
      Iterator<String> right = other.significant(others);
      while (left.hasNext() || right.hasNext()) {
        boolean both = left.hasNext() && right.hasNext();
        String one = left.hasNext() ? left.next() : "(the end)";
        String another = right.hasNext() ? right.next() : "(the end)";
        if (!both || !mask.apply(one).equals(mask.apply(another))) {
          return Optional.of(new Difference(readable(one), readable(another)));
        }
      }
      return Optional.empty();
    }
  }

  private Iterator<String> significant(Stream<String> lines) {
    String folder = new String(copy.toString().getBytes(Charset.defaultCharset()), ISO_8859_1);
    return lines
        .filter(line -> !IGNORED.matcher(line).find())
        .map(line -> line.replace(folder, "COPY"))
        .iterator();
  }

  private static String readable(String line) {
    return new String(line.getBytes(ISO_8859_1), Charset.defaultCharset());
  }
}
