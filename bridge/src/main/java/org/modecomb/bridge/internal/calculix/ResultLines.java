package org.modecomb.bridge.internal.calculix;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/** The lines of a results file, read one at a time, and the Fortran numbers in them. */
final class ResultLines implements AutoCloseable {
  /** The most characters in a line. ccx writes at most 132. */
  static final int LONGEST = 4096;

  private final Path file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private long number;

  ResultLines(Path file) {
    this.file = file;
    this.in = TextFile.open(file);
  }

  /** Returns the next line, or null at the end. */
  @Nullable String next() {
    CancelledException.check();
    number++;
    for (int length = 0; length <= LONGEST; length++) {
      if (start + length == end && !refill()) {
        return length == 0 ? null : take(length, length);
      }
      if (buffer[start + length] == '\n') {
        return take(length, length + 1);
      }
    }
    throw error("the line is too long for a CalculiX text file");
  }

  /** Returns the whole number in some columns. */
  int whole(String line, int from, int to) {
    try {
      return Integer.parseInt(columns(line, from, to));
    } catch (NumberFormatException e) {
      throw error("expected a whole number in columns " + (from + 1) + " to " + to);
    }
  }

  static String columns(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }

  /**
   * Returns so many numbers from a column on. They may touch, and an exponent of three digits may
   * have lost its E. Their width is not relied on: Windows builds print three digits in every
   * exponent, which makes negative numbers wider and leaves no space before positive ones.
   */
  double[] reals(String line, int from, int count) {
    double[] values = new double[count];
    int at = from;
    for (int i = 0; i < count; i++) {
      while (at < line.length() && line.charAt(at) == ' ') {
        at++;
      }
      int stop = endOfNumber(line, at);
      values[i] = Numbers.parse(withExponent(columns(line, at, stop)));
      if (!Double.isFinite(values[i])) {
        throw error(
            "expected " + count + " finite numbers, but found " + TextFile.quote(line.strip()));
      }
      at = stop;
    }
    return values;
  }

  InputException error(String cause) {
    return new InputException(file + ", line " + number + ": " + cause);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static String withExponent(String number) {
    int sign = Math.max(number.lastIndexOf('+'), number.lastIndexOf('-'));
    return sign > 0 && Character.isDigit(number.charAt(sign - 1))
        ? number.substring(0, sign) + "E" + number.substring(sign)
        : number;
  }

  /**
   * A number ends at a space, or where the next one begins: at the digit before a second point, or
   * at that digit's minus sign. So {@code 1.5E+0012.5E+001} is 15 and 25.
   */
  private static int endOfNumber(String line, int start) {
    int space = line.indexOf(' ', start);
    int end = space < 0 ? Math.max(start, line.length()) : space;
    int first = line.indexOf('.', start);
    int second = first < 0 ? -1 : line.indexOf('.', first + 1);
    if (second < 0 || second > end) {
      return end;
    }
    return line.charAt(second - 2) == '-' ? second - 2 : second - 1;
  }

  private String take(int length, int consumed) {
    String line = new String(buffer, start, length, StandardCharsets.UTF_8);
    start += consumed;
    return (line.startsWith("\uFEFF") ? line.substring(1) : line).stripTrailing();
  }

  private boolean refill() {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    try {
      int read = in.read(buffer, end, buffer.length - end);
      end += Math.max(0, read);
      return read > 0;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private InputException unreadable(IOException e) {
    return new InputException(file + " cannot be read: " + e.getMessage(), e);
  }
}
