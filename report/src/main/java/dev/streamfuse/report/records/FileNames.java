package dev.streamfuse.report.records;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Shortens the paths of a set of files, as far as they stay apart. */
final class FileNames {
  /** Ordered by their endings, so that the likest to a path are its neighbours. */
  private final NavigableSet<String> paths = new TreeSet<>(FileNames::compareEndings);

  private final int commonLength;

  FileNames(Collection<String> all) {
    paths.addAll(all);
    commonLength = commonFolder(all).length();
  }

  static String commonFolder(Collection<String> paths) {
    String common = paths.isEmpty() ? "" : folderOf(paths.iterator().next());
    for (String path : paths) {
      while (!path.startsWith(common)) {
        common = folderOf(common.substring(0, common.length() - 1));
      }
    }
    return common;
  }

  static String last(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  String belowCommonFolder(String path) {
    return path.substring(commonLength);
  }

  String shortest(String path) {
    int shared =
        Math.max(sharedEnding(path, paths.lower(path)), sharedEnding(path, paths.higher(path)));
    return path.substring(path.lastIndexOf('/', path.length() - shared - 1) + 1);
  }

  private static int sharedEnding(String path, @Nullable String other) {
    int length = 0;
    while (other != null
        && fromEnd(path, length) >= 0
        && fromEnd(path, length) == fromEnd(other, length)) {
      length++;
    }
    return length;
  }

  private static int compareEndings(String one, String other) {
    int shared = sharedEnding(one, other);
    return fromEnd(one, shared) - fromEnd(other, shared);
  }

  /** Negative before the start of the text. */
  private static int fromEnd(String text, int offset) {
    return offset < text.length() ? text.charAt(text.length() - 1 - offset) : -1;
  }
}
