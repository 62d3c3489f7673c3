package dev.streamfuse.plugin.output;

import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/**
 * The files of a report folder: one for each source file, named after its real path. Each is
 * replaced in one step, so compilations that share the folder need no lock.
 */
final class RecordStore {
  static final String URI_FIELD = "uri";

  private static final String ID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
  private static final Pattern ENTRY = Pattern.compile("\\w*-" + ID + "\\.jsonl");
  private static final Pattern DRAFT = Pattern.compile("\\.streamfuse-" + ID);
  private static final Pattern SOURCE = Pattern.compile(",\"" + URI_FIELD + "\":\"(file:[^\"]*)\"");

  /** Enough for the fields up to the first URI. */
  private static final int HEAD_BYTES = 8192;

  private static final int LONGEST_STEM = 100;
  private static final Duration ABANDONED_AFTER = Duration.ofMinutes(1);

  private final Settings.Output output;

  RecordStore(Settings.Output output) throws BadSetting {
    this.output = output;
    OutputFiles.createFolder(output, output.path());
    if (!Files.isWritable(output.path())) {
      throw OutputFiles.cannotWrite(output, "permission denied");
    }
  }

  /** The same for a file whatever path javac was given to it. */
  static URI identify(JavaFileObject source) {
    URI uri = source.toUri();
    try {
      return "file".equals(uri.getScheme()) ? Path.of(uri).toRealPath().toUri() : uri;
    } catch (IOException | IllegalArgumentException notOnDisk) {
      // The sweep must not take a source in memory for a file that was deleted.
      return URI.create("memory:" + uri.getRawSchemeSpecificPart());
    }
  }

  void replace(JavaFileObject source, Records records) throws BadSetting {
    Path entry = output.path().resolve(nameFor(identify(source).toASCIIString()));
    if (records.isEmpty()) {
      OutputFiles.delete(output, entry);
    } else {
      Path draft = output.path().resolve(".streamfuse-" + UUID.randomUUID());
      OutputFiles.replace(output, entry, draft, records.text());
    }
  }

  private static String nameFor(String uri) {
    String stem = uri.substring(uri.lastIndexOf('/') + 1).replaceAll("\\.java$|\\W", "");
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
        + "-"
        + UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.US_ASCII))
        + ".jsonl";
  }

  /** Removes the records of sources that were deleted or renamed, and what a killed build left. */
  void sweep() throws BadSetting {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(output.path())) {
      for (Path file : files) {
        if (isObsolete(file)) {
          OutputFiles.delete(output, file);
        }
      }
    } catch (IOException e) {
      throw OutputFiles.cannotWrite(output, e);
    } catch (DirectoryIteratorException e) {
      throw OutputFiles.cannotWrite(output, Objects.requireNonNull(e.getCause()));
    }
  }

  private static boolean isObsolete(Path file) {
    String name = file.getFileName().toString();
    try {
      if (DRAFT.matcher(name).matches()) {
        Instant written = Files.getLastModifiedTime(file).toInstant();
        return written.plus(ABANDONED_AFTER).isBefore(Instant.now());
      }
      return ENTRY.matcher(name).matches() && hasLostItsSource(file);
    } catch (IOException | IllegalArgumentException unknown) {
      // Another compilation may just have removed it.
      return false;
    }
  }

  private static boolean hasLostItsSource(Path entry) throws IOException {
    try (InputStream in = Files.newInputStream(entry)) {
      Matcher uri =
          SOURCE.matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.US_ASCII));
      return uri.find() && Files.notExists(Path.of(URI.create(uri.group(1))));
    }
  }
}
