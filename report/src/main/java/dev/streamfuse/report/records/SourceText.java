package dev.streamfuse.report.records;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of a Java file, with every line ending as a line feed. */
public final class SourceText {
  private final String text;
  private final int[] lineStarts;
  private final JavaTokens tokens;

  SourceText(String text) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    IntStream breaks =
        Pattern.compile("\n").matcher(this.text).results().mapToInt(MatchResult::end);
    lineStarts = IntStream.concat(IntStream.of(0), breaks).toArray();
    tokens = new JavaTokens(this.text);
  }

  public String text() {
    return text;
  }

  /** The chain of calls that ends where the entry points. Null if there is no such call. */
  @Nullable Extent extentOf(Entry entry) {
    if (entry.line() < 1 || entry.line() > lineStarts.length) {
      return null;
    }
    int name = tokens.indexAt(lineStarts[entry.line() - 1] + entry.column() - 1);
    if (name < 0 || !tokens.isCall(name) || !entry.mentions(tokens.text(name))) {
      return null;
    }
    int start = tokens.startOfChain(name);
    int end = tokens.endOfCall(name);
    return new Extent(start, end, lineOf(start), lineOf(end - 1));
  }

  /** The binary names of the file's top-level classes. A compact source file has the given one. */
  List<String> topLevelClasses(String nameOfFile) {
    String packageName = tokens.packageName();
    return Stream.concat(Stream.of(nameOfFile), tokens.topLevelTypes().stream())
        .map(name -> packageName.isEmpty() ? name : packageName + "." + name)
        .toList();
  }

  private int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
