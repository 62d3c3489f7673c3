package dev.streamfuse.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that a failure halfway leaves the earlier one. */
final class OutputFile {
  interface Content {
    void writeTo(Writer out) throws IOException, BadFile;
  }

  private OutputFile() {}

  static void write(Path file, Content content) throws IOException, BadFile {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      writeInPlace(file, content);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = target.resolveSibling(".streamfuse-page-" + ProcessHandle.current().pid());
    try {
      writeInPlace(draft, content);
      Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Unlike that of Files, this writer does not fail on a lone surrogate in a source. */
  private static void writeInPlace(Path file, Content content) throws IOException, BadFile {
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
      content.writeTo(out);
    }
  }
}
