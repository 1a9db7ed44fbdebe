package org.modecomb.motion.internal.records;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modecomb.files.Limits;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/** Reads numbers that run on from line to line, as Fortran writes them: they may touch. */
final class Samples {
  /** For formats that have no fixed columns to fall back on. */
  static final int FREE = 0;

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private final Lines lines;
  private final int width;
  private double[] values = new double[16];
  private int count;
  private int next;

  /**
   * @param width the characters in each value, for lines that cannot be split at signs and spaces
   */
  Samples(Lines lines, int from, int width) {
    this.lines = lines;
    this.width = width;
    next = from;
  }

  /** Reads the next line if it holds only numbers, and returns how many, or else -1. */
  int readLine() {
    if (next >= lines.count()) {
      return -1;
    }
    String line = lines.get(next);
    int before = count;
    if (!readFree(line)) {
      count = before;
      if (width == FREE || !readFixed(line.stripTrailing())) {
        count = before;
        return -1;
      }
    }
    next++;
    return count - before;
  }

  /** Reads up to the first line that holds anything but numbers. */
  Samples readAll() {
    int onLine = 0;
    while (onLine >= 0) {
      onLine = readLine();
    }
    return this;
  }

  /** Reads lines of so many values each, and returns the values of each column. */
  double[][] columns(int columns) {
    for (int onLine = 0; onLine >= 0; onLine = readLine()) {
      if (onLine != 0 && onLine != columns) {
        throw lines.error(
            next - 1,
            "the line has "
                + onLine
                + " values, where each should have "
                + columns
                + ". The file may be truncated");
      }
    }
    requireOnlyText();
    return IntStream.range(0, columns)
        .mapToObj(
            c ->
                IntStream.range(0, count / columns)
                    .mapToDouble(row -> values[row * columns + c])
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Reads the values that a header promises, where other numbers may follow in the next line. */
  double[] first(int promised) {
    int onLine = 0;
    while (count < promised && onLine >= 0) {
      onLine = readLine();
    }
    return counted(promised);
  }

  /** Returns the first line that was not read. */
  int nextLine() {
    return next;
  }

  double[] values() {
    return Arrays.copyOf(values, count);
  }

  /** Reads the values that a header promises, and refuses fewer or more. */
  double[] exactly(int promised) {
    return readAll().counted(promised);
  }

  private double[] counted(int promised) {
    if (count < promised) {
      requireOnlyText();
      throw Lines.wrongCount(lines.name(), promised, count);
    }
    // Some writers fill the last line with zeros.
    if (count > promised + 10 || IntStream.range(promised, count).anyMatch(i -> values[i] != 0)) {
      throw Lines.wrongCount(lines.name(), promised, count);
    }
    requireWholeLastValue();
    return Arrays.copyOf(values, promised);
  }

  /** Refuses a line that stopped the reading if numbers follow it. */
  void requireOnlyText() {
    Samples after = new Samples(lines, next + 1, width).readAll();
    if (after.count > 0) {
      throw lines.error(
          next,
          "this line holds something other than finite numbers: "
              + TextFile.quote(lines.get(next).strip()));
    }
  }

  /** Refuses a file in which text, and then more lines of numbers, follow what was read. */
  void requireNoLaterBlock() {
    for (int line = next + 1; line < lines.count(); line++) {
      if (new Samples(lines, line, width).readLine() > 0) {
        throw lines.error(
            next,
            "the numbers stop at this text, and go on at line "
                + (line + 1)
                + ". The file has several blocks, in a format that is not known: save the acceleration of one component in a file of its own");
      }
    }
  }

  void requireWholeLastValue() {
    if (next == lines.count() && next > 1) {
      String tail = lines.get(next - 2) + " " + lines.get(next - 1);
      String[] last = tail.substring(Math.max(0, tail.length() - 200)).strip().split("[\\s,]+", -1);
      if (last.length > 1) {
        requireWhole(lines.where(next - 1), last[last.length - 2], last[last.length - 1]);
      }
    }
  }

  /** A cut inside the last exponent leaves a valid number that is far too large. */
  static void requireWhole(String where, String previous, String last) {
    Matcher padded = Lines.pattern("[+-]?\\d?\\.(\\d{4,})[ed][+-]\\d\\d+").matcher(previous);
    boolean grew = Math.abs(Numbers.parse(last)) > 8 * Math.abs(Numbers.parse(previous));
    if (padded.matches()
        && grew
        && !last.matches("(?i).*[ed][+-]\\d\\d+")
        && Math.abs(Numbers.parse(last)) >= 0.1) {
      throw new InputException(
          where
              + ": the file is truncated inside its last value, "
              + TextFile.quote(last)
              + ". Get the whole file");
    }
  }

  private boolean readFree(String line) {
    int at = 0;
    while (at < line.length()) {
      if (separates(line.charAt(at))) {
        at++;
      } else {
        int end = endOfValue(line, at);
        if (!add(parse(line, at, end))) {
          return false;
        }
        at = end;
      }
    }
    return true;
  }

  private boolean readFixed(String line) {
    for (int at = 0; at < line.length(); at += width) {
      if (!add(Numbers.parse(line.substring(at, Math.min(line.length(), at + width)).strip()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean separates(char c) {
    return c <= ' ' || c == '\u00a0';
  }

  /** A sign starts a new value unless it belongs to an exponent. */
  private static int endOfValue(String line, int start) {
    int end = start + 1;
    for (; end < line.length() && !separates(line.charAt(end)); end++) {
      char c = line.charAt(end);
      if ((c == '-' || c == '+')
          && line.charAt(end - 1) <= '9'
          && !isBareExponent(line, start, end)) {
        break;
      }
    }
    return end;
  }

  /** Fortran drops the letter from an exponent of three digits. */
  private static boolean isBareExponent(String line, int start, int sign) {
    int end = sign + 4;
    return end <= line.length()
        && (end == line.length() || line.charAt(end) < '.')
        && line.substring(start, end).matches("[+-]?\\d*\\.\\d+[+-]\\d{3}");
  }

  /** A short decimal is one exact integer times or over one exact power of ten. */
  private static double parse(String line, int start, int end) {
    int at = line.charAt(start) == '-' ? start + 1 : start;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < end; at++) {
      char c = line.charAt(at);
      if (c >= '0' && c <= '9') {
        mantissa = 10 * mantissa + (c - '0');
        digits++;
      } else if (c == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    int exponent = (point < 0 ? 0 : point - digits) + shortExponent(line, at, end);
    if (digits == 0 || digits > EXACT_DIGITS || Math.abs(exponent) >= POWERS.length) {
      return Numbers.parse(line.substring(start, end));
    }
    double size = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    return line.charAt(start) == '-' ? -size : size;
  }

  /** Returns an exponent such as E-03, 0 for none, and a huge one for any other ending. */
  private static int shortExponent(String line, int at, int end) {
    if (end - at == 4
        && (line.charAt(at) == 'E' || line.charAt(at) == 'e')
        && line.charAt(at + 2) == '0') {
      int digit = line.charAt(at + 3) - '0';
      char sign = line.charAt(at + 1);
      if (digit >= 0 && digit <= 9 && (sign == '-' || sign == '+')) {
        return sign == '-' ? -digit : digit;
      }
    }
    return at == end ? 0 : 1_000_000;
  }

  private boolean add(double value) {
    if (count == values.length) {
      CancelledException.check();
      Limits.check(lines.name(), "samples", count, Limits.RECORD_SAMPLES);
      values = Arrays.copyOf(values, Math.min(2 * count, Limits.RECORD_SAMPLES + 1));
    }
    values[count++] = value;
    return !Double.isNaN(value);
  }
}
