package org.modecomb.bridge.internal.matrix;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.IntConsumer;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;

/** Reads and writes real matrices in NIST's Matrix Market format, coordinate or array. */
public final class MatrixMarket {
  /** The most rows or columns. */
  public static final int LARGEST = 5_000_000;

  private static final String BANNER = "%%MatrixMarket matrix coordinate real ";

  private final String name;
  private final Iterator<String> lines;
  private int line;
  private boolean symmetric;
  private boolean belowSeen;
  private boolean aboveSeen;

  private MatrixMarket(TextFile file) {
    name = file.name();
    lines = file.text().lines().iterator();
  }

  /**
   * Reads a matrix.
   *
   * @param heightCheck sees the number of rows before any entry is read, and may refuse it
   */
  public static SparseMatrix read(TextFile file, IntConsumer heightCheck) {
    MatrixMarket reader = new MatrixMarket(file);
    boolean coordinate = reader.readBanner();
    List<String> size =
        reader.next(
            coordinate ? 3 : 2,
            coordinate
                ? "the numbers of rows, columns and entries"
                : "the numbers of rows and columns");
    int height = reader.whole(size.get(0), 1, LARGEST, "the number of rows");
    int width = reader.whole(size.get(1), 1, LARGEST, "the number of columns");
    if (reader.symmetric && height != width) {
      throw reader.error("a symmetric matrix must be square");
    }
    heightCheck.accept(height);
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(height, width);
    if (coordinate) {
      reader.readEntries(
          matrix,
          height,
          width,
          reader.whole(size.get(2), 0, Integer.MAX_VALUE, "the number of entries"));
    } else {
      reader.readColumns(matrix, height, width);
    }
    if (!reader.next().isEmpty()) {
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
    List<String> words = List.of();
    while (words.isEmpty() && lines.hasNext()) {
      line++;
      words = words(lines.next().toLowerCase(Locale.ROOT));
    }
    if (words.size() != 5
        || !words.get(0).matches("%%?matrixmarket")
        || !words.get(1).equals("matrix")) {
      throw new InputException(
          name
              + " is not a Matrix Market file: its first line must be like '"
              + BANNER
              + "symmetric'");
    }
    oneOf(words.get(3), "real", "integer", "double");
    symmetric = oneOf(words.get(4), "general", "symmetric").equals("symmetric");
    return oneOf(words.get(2), "coordinate", "array").equals("coordinate");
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
      List<String> entry = next(3, expected);
      add(
          matrix,
          whole(entry.get(0), 1, height, "the row") - 1,
          whole(entry.get(1), 1, width, "the column") - 1,
          number(entry.get(2)));
    }
  }

  private void readColumns(SparseMatrix.Builder matrix, int height, int width) {
    for (int column = 0; column < width; column++) {
      for (int row = symmetric ? column : 0; row < height; row++) {
        add(
            matrix,
            row,
            column,
            number(next(1, "one value on each line, column by column").get(0)));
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

  private List<String> next(int count, String expected) {
    List<String> words = next();
    if (words.size() != count) {
      throw error(
          words.isEmpty()
              ? "the file is cut short: expected " + expected
              : "expected " + expected + ", but found " + TextFile.quote(String.join(" ", words)));
    }
    return words;
  }

  /** Returns the words of the next line that is no comment, or none at the end. */
  private List<String> next() {
    while (lines.hasNext()) {
      line++;
      List<String> words = words(lines.next());
      if (!words.isEmpty() && !words.get(0).startsWith("%")) {
        return words;
      }
    }
    return List.of();
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>(3);
    StringTokenizer tokens = new StringTokenizer(text, " \t\f\u00a0\u3000");
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  private double number(String word) {
    double value = Numbers.parse(word);
    if (Double.isNaN(value)) {
      throw error(
          "expected a finite number with a decimal point, but found " + TextFile.quote(word));
    }
    return value;
  }

  private int whole(String word, int least, int most, String what) {
    double value = Numbers.parse(word);
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw error(
          what
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", but is "
              + TextFile.quote(word));
    }
    return (int) value;
  }

  private InputException error(String problem) {
    return new InputException(name + ", line " + line + ": " + problem);
  }
}
