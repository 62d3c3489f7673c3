package dev.streamfuse.trial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The trial's temporary folder. All in it stays for the user, but for the copies. */
record Results(Path folder) {
  static Results createOutside(Original original, Path temporary) throws GiveUp, IOException {
    Path parent = temporary.toRealPath();
    if (original.parts().stream().anyMatch(parent::startsWith)) {
      throw new GiveUp(
          "the folder for temporary files is inside "
              + original.root()
              + "; set TMPDIR to another");
    }
    Results results = new Results(Files.createTempDirectory(parent, "streamfuse-try."));
    Files.createDirectory(results.work());
    return results;
  }

  Path report() {
    return folder.resolve("report");
  }

  Path page() {
    return folder.resolve("report.html");
  }

  Path runs() {
    return folder.resolve("runs");
  }

  Path work() {
    return folder.resolve("work");
  }

  Path repository() {
    return work().resolve("repository");
  }

  void deleteWork() {
    try (Stream<Path> files = Files.walk(work())) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      System.err.println("try: cannot delete " + work() + ": " + e);
    }
  }
}
