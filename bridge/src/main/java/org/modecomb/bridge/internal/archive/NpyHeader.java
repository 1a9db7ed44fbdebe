package org.modecomb.bridge.internal.archive;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modecomb.spi.InputException;

/**
 * The header of a .npy file, as {@code numpy.lib.format} defines it.
 *
 * @param type NumPy's letter: f, i, u, U or S
 * @param itemBytes the size of one element
 * @param dataOffset where the elements begin
 */
record NpyHeader(
    char type, int itemBytes, ByteOrder order, boolean columnMajor, long[] shape, int dataOffset) {
  static final int LONGEST_TEXT = 10_000;

  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int LONGEST_HEADER = 10_000;
  private static final Pattern DESCR =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w)(\\d{0,8})[^'\"]*['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile(
          "['\"]shape['\"]\\s*:\\s*\\(((?:\\s*\\d{1,18}L?\\s*,){0,32}(?:\\s*\\d{1,18}L?)?\\s*)\\)");

  /** Reads a header, and checks that the bytes hold exactly what it declares. */
  static NpyHeader read(String key, ArchiveBytes bytes) {
    ByteBuffer start =
        bytes.run(0, (int) Math.min(bytes.length(), LONGEST_HEADER)).order(ByteOrder.LITTLE_ENDIAN);
    if (start.limit() < 12
        || !start.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))
        || start.get(6) < 1
        || start.get(6) > 3) {
      throw new InputException("'" + key + "' is not a NumPy array of format 1, 2 or 3");
    }
    int textOffset = start.get(6) == 1 ? 10 : 12;
    int textBytes = start.get(6) == 1 ? start.getChar(8) : start.getInt(8);
    if (textBytes < 0 || textBytes > start.limit() - textOffset) {
      throw ZipReader.damaged("the header of '" + key + "' has an impossible length");
    }
    String text = StandardCharsets.ISO_8859_1.decode(start.slice(textOffset, textBytes)).toString();
    NpyHeader header = parse(key, text, textOffset + textBytes);
    header.requireLength(key, bytes.length() - header.dataOffset());
    return header;
  }

  /** Returns a header of format 1, with the order in which the data will follow. */
  static byte[] encode(String descr, boolean columnMajor, long... shape) {
    String text =
        "{'descr': '"
            + descr
            + "', 'fortran_order': "
            + (columnMajor ? "True" : "False")
            + ", 'shape': "
            + describe(shape)
            + ", }";
    String padded = text + " ".repeat(63 - (10 + text.length()) % 64) + "\n";
    return ByteBuffer.allocate(10 + padded.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .put((byte) 1)
        .put((byte) 0)
        .putChar((char) padded.length())
        .put(padded.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  /** Writes a shape as Python does. */
  static String describe(long... shape) {
    return Arrays.stream(shape)
        .mapToObj(Long::toString)
        .collect(Collectors.joining(", ", "(", shape.length == 1 ? ",)" : ")"));
  }

  boolean isText() {
    return type == 'U' || type == 'S';
  }

  long count() {
    return Arrays.stream(shape).reduce(1, Math::multiplyExact);
  }

  private static NpyHeader parse(String key, String text, int dataOffset) {
    Matcher descr = DESCR.matcher(text);
    Matcher order = ORDER.matcher(text);
    Matcher shape = SHAPE.matcher(text);
    if (!descr.find() || !order.find() || !shape.find()) {
      throw new InputException("'" + key + "' is not a plain array of numbers or text");
    }
    char type = descr.group(2).charAt(0);
    int size = descr.group(3).isEmpty() ? 0 : Integer.parseInt(descr.group(3));
    requireSupported(key, type, size);
    long[] sizes =
        Pattern.compile("\\d+")
            .matcher(shape.group(1))
            .results()
            .mapToLong(digits -> Long.parseLong(digits.group()))
            .toArray();
    return new NpyHeader(
        type,
        type == 'U' ? 4 * size : size,
        descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        order.group(1).equals("True"),
        sizes,
        dataOffset);
  }

  private static void requireSupported(String key, char type, int size) {
    String problem =
        switch (type) {
          case 'f' ->
              size == 4 || size == 8
                  ? ""
                  : "holds " + 8 * size + "-bit floats: save it as array.astype(float)";
          case 'i', 'u' ->
              size <= 8 && Integer.bitCount(size) == 1 ? "" : "holds integers of an unknown size";
          case 'U', 'S' ->
              size <= LONGEST_TEXT
                  ? ""
                  : "holds text longer than the limit of " + LONGEST_TEXT + " characters";
          case 'O' ->
              "holds pickled Python objects, which are never read: save it as numpy.array(values, dtype=str) for text, or dtype=float for numbers, and leave out a key whose value is None";
          case 'c' -> "holds complex numbers: modes must be real";
          default -> "holds NumPy's type '" + type + "', not numbers or text";
        };
    if (!problem.isEmpty()) {
      throw new InputException("'" + key + "' " + problem);
    }
  }

  private void requireLength(String key, long actual) {
    double declared = Arrays.stream(shape).asDoubleStream().reduce(itemBytes, (a, b) -> a * b);
    boolean countable =
        Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * Math.max(b, 1)) < 1e15;
    if (!countable || declared != (double) actual) {
      throw new InputException(
          "'"
              + key
              + "' declares the shape "
              + describe(shape)
              + ", which does not fit its "
              + actual
              + " bytes: the archive is damaged");
    }
  }
}
