package org.modecomb.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** A text file in any common encoding, decoded, with every line ending as a line feed. */
public record TextFile(String name, String text) {
  /** The bytes, their characters and one copy are held at once. */
  private static final int HEAP_PER_BYTE = 4;

  private static final int HEAP_PER_LINE = 56;

  public static TextFile read(Path file, Notes notes) {
    return decode(file.toString(), bytes(file), notes);
  }

  /** Decodes a file's bytes, or refuses them if they are not text. */
  public static TextFile decode(String name, byte[] bytes, Notes notes) {
    return of(name, Encodings.decode(name, bytes, notes));
  }

  static TextFile of(String name, String text) {
    return new TextFile(name, text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Returns the lines without their endings. Line n of the file has index n - 1. */
  public List<String> lines() {
    checkLines();
    return text.lines().toList();
  }

  void checkLines() {
    long count = 0;
    for (int start = 0; start < text.length(); ) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      Limits.check(name, "lines", ++count, Limits.LINES);
      if (end - start > Limits.LINE_LENGTH) {
        Limits.check(
            name + ", line " + count, "characters in a line", end - start, Limits.LINE_LENGTH);
      }
      start = end + 1;
    }
    Limits.checkMemory(name, count * HEAP_PER_LINE + 2L * text.length());
  }

  /** Opens any file for reading, or says plainly why it cannot be opened. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Reads a whole file that is no larger than a text file may be. */
  public static byte[] bytes(Path file) {
    return bytes(file, Limits.TEXT_BYTES);
  }

  static byte[] bytes(Path file, int limit) {
    String name = file.toString();
    try (InputStream in = open(file)) {
      long size = Files.size(file);
      Limits.check(name, "bytes", size, limit);
      Limits.checkMemory(name, size * HEAP_PER_BYTE);
      // A pipe has no size, so the limits must also bound the read itself.
      long room = Math.min(limit, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
      byte[] bytes = in.readNBytes((int) room + 1);
      Limits.check(name, "bytes", bytes.length, limit);
      Limits.checkMemory(name, (long) bytes.length * HEAP_PER_BYTE);
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static InputException unreadable(Path file, IOException e) {
    if (e instanceof NoSuchFileException) {
      return new InputException(file + ": no such file", e);
    }
    String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new InputException(file + " cannot be read: " + cause, e);
  }

  /** Returns the user's text in quotes, cut short and made printable, for a message. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }
}
