package dev.streamfuse.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be used. The message is one line that names the file and the cause. */
public final class BadFile extends Exception {
  private static final long serialVersionUID = 1;

  public BadFile(Path file, String cause) {
    super((file + ": " + cause).replaceAll("\\p{Cntrl}", " "));
  }

  public BadFile(Path file, IOException cause) {
    this(file, describe(cause));
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException denied) {
      return "permission denied for " + denied.getFile();
    } else if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
