package dev.streamfuse.plugin.output;

import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes the files that settings ask for, and turns a failure into a message about the setting. */
final class OutputFiles {
  private OutputFiles() {}

  static void createFolder(Settings.Output setting, Path folder) throws BadSetting {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw cannotWrite(setting, e);
    }
  }

  static void write(Settings.Output setting, Path file, String text, boolean append)
      throws BadSetting {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !append) {
      createFolder(setting, folder);
    }
    try {
      StandardOpenOption mode =
          append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
      Files.write(file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, mode);
    } catch (IOException e) {
      throw cannotWrite(setting, e);
    }
  }

  /** Writes the draft and renames it, so that nobody sees the file half written. */
  static void replace(Settings.Output setting, Path file, Path draft, String text)
      throws BadSetting {
    try {
      write(setting, draft, text, false);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(setting, e);
    } finally {
      delete(setting, draft);
    }
  }

  static void delete(Settings.Output setting, Path file) throws BadSetting {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw cannotWrite(setting, e);
    }
  }

  static BadSetting cannotWrite(Settings.Output setting, String why) {
    return new BadSetting(
        "cannot write to '" + setting.path() + "', given in the " + setting.origin() + ": " + why);
  }

  static BadSetting cannotWrite(Settings.Output setting, IOException cause) {
    if (cause instanceof FileAlreadyExistsException exists) {
      return cannotWrite(setting, exists.getFile() + " is not a folder");
    } else if (cause instanceof AccessDeniedException) {
      return cannotWrite(setting, "permission denied");
    } else if (cause instanceof FileSystemException failure) {
      return cannotWrite(
          setting, Objects.requireNonNullElse(failure.getReason(), "no such file or folder"));
    }
    return cannotWrite(setting, String.valueOf(cause.getMessage()));
  }
}
