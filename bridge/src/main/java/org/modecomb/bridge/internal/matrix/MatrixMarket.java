package org.modecomb.bridge.internal.matrix;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/** Reads and writes real matrices in NIST's Matrix Market format, coordinate or array. */
public final class MatrixMarket {
  /** The most rows or columns. */
  public static final int LARGEST = 5_000_000;

  private static final String BANNER = "%%MatrixMarket matrix coordinate real ";

  private static final int BANNER_WORDS = 5;

  /** Any whole number of so many digits is an int. */
  private static final int SHORT_DIGITS = 9;

  private final String name;
  private final String text;

  /** Where the next line begins. */
  private int position;

  /** Where each of the current line's first words begins and ends. Files are too long to split. */
  private final int[] starts = new int[BANNER_WORDS];

  private final int[] ends = new int[BANNER_WORDS];
  private int words;
  private int line;
  private boolean symmetric;
  private boolean belowSeen;
  private boolean aboveSeen;

  private MatrixMarket(TextFile file) {
    name = file.name();
    text = file.text();
  }

  /**
   * Reads a matrix.
   *
   * @param heightCheck sees the number of rows before any entry is read, and may refuse it
   */
  public static SparseMatrix read(TextFile file, IntConsumer heightCheck) {
    MatrixMarket reader = new MatrixMarket(file);
    boolean coordinate = reader.readBanner();
    reader.expect(
        coordinate ? 3 : 2,
        coordinate
            ? "the numbers of rows, columns and entries"
            : "the numbers of rows and columns");
    int height = reader.whole(0, 1, LARGEST, "the number of rows");
    int width = reader.whole(1, 1, LARGEST, "the number of columns");
    if (reader.symmetric && height != width) {
      throw reader.error("a symmetric matrix must be square");
    }
    heightCheck.accept(height);
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(height, width);
    if (coordinate) {
      reader.readEntries(
          matrix, height, width, reader.whole(2, 0, Integer.MAX_VALUE, "the number of entries"));
    } else {
      reader.readColumns(matrix, height, width);
    }
    if (reader.nextEntry()) {
      throw reader.error("there are more entries than the size line declares");
    }
    return matrix.build();
  }

  /** Writes a matrix with every digit. Of a symmetric one, it writes the lower triangle. */
  public static void write(SparseMatrix matrix, boolean symmetric, Path file) throws IOException {
    long[] count = {0};
    matrix.forEach((row, column, value) -> count[0] += !symmetric || column <= row ? 1 : 0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          BANNER
              + (symmetric ? "symmetric\n" : "general\n")
              + matrix.height()
              + " "
              + matrix.width()
              + " "
              + count[0]
              + "\n");
      for (int i = 0; i < matrix.height(); i++) {
        SparseRow row = matrix.row(i);
        for (int k = 0; k < row.indices().length && (!symmetric || row.indices()[k] <= i); k++) {
          out.write((i + 1) + " " + (row.indices()[k] + 1) + " " + row.weights()[k] + "\n");
        }
      }
    }
  }

  /** Returns whether the format is coordinate. */
  private boolean readBanner() {
    while (words == 0 && position < text.length()) {
      readLine();
    }
    List<String> banner =
        IntStream.range(0, words == BANNER_WORDS ? words : 0)
            .mapToObj(k -> word(k).toLowerCase(Locale.ROOT))
            .toList();
    if (banner.isEmpty()
        || !banner.get(0).matches("%%?matrixmarket")
        || !banner.get(1).equals("matrix")) {
      throw new InputException(
          name
              + " is not a Matrix Market file: its first line must be like '"
              + BANNER
              + "symmetric'");
    }
    oneOf(banner.get(3), "real", "integer", "double");
    symmetric = oneOf(banner.get(4), "general", "symmetric").equals("symmetric");
    return oneOf(banner.get(2), "coordinate", "array").equals("coordinate");
  }

  private String oneOf(String word, String... known) {
    if (!List.of(known).contains(word)) {
      throw error(
          "a model's matrix must be "
              + String.join(" or ", known)
              + ", not "
              + TextFile.quote(word));
    }
    return word;
  }

  private void readEntries(SparseMatrix.Builder matrix, int height, int width, int count) {
    String expected = "a row, a column and a value, for each of " + count + " entries";
    for (int k = 0; k < count; k++) {
      expect(3, expected);
      add(
          matrix,
          whole(0, 1, height, "the row") - 1,
          whole(1, 1, width, "the column") - 1,
          number(2));
    }
  }

  private void readColumns(SparseMatrix.Builder matrix, int height, int width) {
    for (int column = 0; column < width; column++) {
      for (int row = symmetric ? column : 0; row < height; row++) {
        expect(1, "one value on each line, column by column");
        add(matrix, row, column, number(0));
      }
    }
  }

  private void add(SparseMatrix.Builder matrix, int row, int column, double value) {
    matrix.add(row, column, value);
    if (symmetric && row != column && value != 0) {
      belowSeen |= row > column;
      aboveSeen |= row < column;
      if (belowSeen && aboveSeen) {
        throw error(
            "a symmetric file lists one triangle, but this has entries in both, which would count twice. For a whole matrix, write 'general' on the first line");
      }
      int mirroredRow = column;
      int mirroredColumn = row;
      matrix.add(mirroredRow, mirroredColumn, value);
    }
  }

  private void expect(int count, String expected) {
    if (!nextEntry()) {
      throw error("the file is cut short: expected " + expected);
    }
    if (words != count) {
      String found = text.substring(starts[0], Math.min(position, text.length())).strip();
      throw error("expected " + expected + ", but found " + TextFile.quote(found));
    }
  }

  /** Moves to the next line that is neither blank nor a comment, and says if there is one. */
  private boolean nextEntry() {
    CancelledException.check();
    while (position < text.length()) {
      readLine();
      if (words > 0 && text.charAt(starts[0]) != '%') {
        return true;
      }
    }
    return false;
  }

  private void readLine() {
    int feed = text.indexOf('\n', position);
    int end = feed < 0 ? text.length() : feed;
    line++;
    words = 0;
    for (int at = position; at < end; at++) {
      int start = at;
      while (at < end && !isSpace(text.charAt(at))) {
        at++;
      }
      if (at > start && words++ < starts.length) {
        starts[words - 1] = start;
        ends[words - 1] = at;
      }
    }
    position = end + 1;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0' || c == '\u3000';
  }

  private String word(int index) {
    return text.substring(starts[index], ends[index]);
  }

  private double number(int index) {
    double value = Numbers.parse(word(index));
    if (Double.isNaN(value)) {
      throw error(
          "expected a finite number with a decimal point, but found "
              + TextFile.quote(word(index)));
    }
    return value;
  }

  private int whole(int index, int least, int most, String what) {
    int digits = plainDigits(starts[index], ends[index]);
    double value = digits >= 0 ? digits : Numbers.parse(word(index));
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw error(
          "%s must be a whole number from %s to %s, but is %s"
              .formatted(what, least, most, TextFile.quote(word(index))));
    }
    return (int) value;
  }

  /** Reads the usual row or column quickly, and returns -1 for any other spelling. */
  private int plainDigits(int start, int end) {
    int value = 0;
    for (int at = start; at < end; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9 || at - start == SHORT_DIGITS) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  private InputException error(String problem) {
    return new InputException(name + ", line " + line + ": " + problem);
  }
}
