package org.modecomb.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Tells a file's encoding from its bytes. */
final class Encodings {
  private static final String SETTING = "MODECOMB_ENCODING";
  private static final char REPLACEMENT = 0xFFFD;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  /** Western text has an accent here and there, whereas other scripts fill whole words. */
  private static final Pattern FOREIGN = Pattern.compile("[^\\p{ASCII}]{3}");

  private Encodings() {}

  static String decode(String name, byte[] bytes, Notes notes) {
    refuseKnownBinary(name, bytes);
    Charset wide = wideCharset(bytes);
    String text = wide == null ? decodeNarrow(name, bytes, notes) : decodeWide(name, bytes, wide);
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == DOS_END_OF_FILE)) {
      end--;
    }
    text = text.substring(start, end);
    if (text.indexOf(0) >= 0) {
      throw new InputException(name + " is not a text file: it holds NUL bytes");
    }
    return text;
  }

  static boolean isZip(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4);
  }

  private static void refuseKnownBinary(String name, byte[] bytes) {
    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          name + " is an old .xls workbook, or has a password: save it as plain .xlsx or as CSV");
    }
    if (isZip(bytes) || startsWith(bytes, 0x1F, 0x8B)) {
      throw new InputException(name + " is a compressed file or a workbook, not a text file");
    }
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || hasZeroHalves(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || hasZeroHalves(bytes, 0) ? UTF_16BE : null;
  }

  /** Digits and Latin letters in UTF-16 with no mark have a zero in every other byte. */
  private static boolean hasZeroHalves(byte[] bytes, int half) {
    int pairs = Math.min(bytes.length, 4096) / 2;
    int count = 0;
    for (int i = 0; i < pairs; i++) {
      count += bytes[2 * i + half] == 0 && bytes[2 * i + 1 - half] != 0 ? 1 : 0;
    }
    return 2 * count > pairs;
  }

  private static String decodeWide(String name, byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(name + " starts as " + charset + " but is damaged or cut short", e);
    }
  }

  /** Decodes line by line if need be, as a UTF-8 file may hold a line pasted from an older one. */
  private static String decodeNarrow(String name, byte[] bytes, Notes notes) {
    String whole = new String(bytes, UTF_8);
    if (whole.indexOf(REPLACEMENT) < 0) {
      return whole;
    }
    Charset codePage = codePage(name, FOREIGN.matcher(whole).find() ? notes::warn : notes::assume);
    StringBuilder text = new StringBuilder(bytes.length);
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    for (int end = start + 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n') {
        String line = new String(bytes, start, end - start, UTF_8);
        boolean valid = line.indexOf(REPLACEMENT) < 0;
        text.append(valid ? line : new String(bytes, start, end - start, codePage));
        start = end;
      }
    }
    return text.toString();
  }

  private static Charset codePage(String name, Consumer<String> note) {
    String chosen = System.getenv(SETTING);
    if (chosen == null || chosen.isBlank()) {
      note.accept(
          name
              + " is not Unicode, and was read as Windows-1252. If names look wrong, save it as"
              + " UTF-8 or set "
              + SETTING
              + ", for example to windows-1251");
      return Charset.isSupported("windows-1252") ? Charset.forName("windows-1252") : ISO_8859_1;
    }
    try {
      return Charset.forName(chosen.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(SETTING + " names an unknown encoding, '" + chosen + "'", e);
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
