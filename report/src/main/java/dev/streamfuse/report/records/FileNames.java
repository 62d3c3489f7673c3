package dev.streamfuse.report.records;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shortens the paths of a set of files, as far as they stay apart. */
final class FileNames {
  private final Map<String, List<String>> namesakes;
  private final int commonLength;

  FileNames(List<String> paths) {
    namesakes = paths.stream().collect(Collectors.groupingBy(FileNames::last));
    String common = paths.isEmpty() ? "" : folderOf(paths.get(0));
    for (String path : paths) {
      while (!path.startsWith(common)) {
        common = folderOf(common.substring(0, common.length() - 1));
      }
    }
    commonLength = common.length();
  }

  static String last(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  String belowCommonFolder(String path) {
    return path.substring(commonLength);
  }

  String shortest(String path) {
    List<String> rivals = namesakes.getOrDefault(last(path), List.of());
    for (int slash = path.lastIndexOf('/'); slash >= 0; slash = path.lastIndexOf('/', slash - 1)) {
      String ending = path.substring(slash);
      if (rivals.stream().noneMatch(rival -> !rival.equals(path) && rival.endsWith(ending))) {
        return ending.substring(1);
      }
    }
    return path;
  }
}
