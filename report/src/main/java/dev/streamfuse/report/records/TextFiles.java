package dev.streamfuse.report.records;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Decodes files as UTF-8, or as their byte-order mark says. */
final class TextFiles {
  private static final int LONGEST_MARK = 3;

  private TextFiles() {}

  /** The reader throws CharacterCodingException where the bytes are not text. */
  static BufferedReader open(Path file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), LONGEST_MARK);
    byte[] head = in.readNBytes(LONGEST_MARK);
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(head, mark.length))) {
        in.unread(head, mark.length, head.length - mark.length);
        return new BufferedReader(new InputStreamReader(in, charset.newDecoder()));
      }
    }
    in.unread(head);
    return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
  }

  /** A source in a legacy code page is only shown, and Latin-1 keeps its columns. */
  static String readSource(Path file) throws IOException {
    try (BufferedReader reader = open(file)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (CharacterCodingException e) {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    }
  }
}
