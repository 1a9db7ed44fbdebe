package org.modecomb.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Digits;
import org.modecomb.report.internal.format.CsvWriter;
import org.modecomb.report.internal.format.TextWriter;
import org.modecomb.spi.CancelledException;

/**
 * One table of results. Immutable. Its rows are made anew each time they are read, so a sheet of
 * millions takes no memory. A cell is text, a number, or empty: null or NaN.
 */
public final class Sheet {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  /** The source of a sheet's rows. */
  @FunctionalInterface
  public interface Rows {
    /** Gives each row in turn to a consumer, with a cell for each column. */
    void forEach(Consumer<@Nullable Object[]> consumer);
  }

  private final String name;
  private final String title;
  private final List<String> columns;
  private final Rows rows;
  private final @Nullable Sheet summary;

  private Sheet(
      String name, String title, List<String> columns, Rows rows, @Nullable Sheet summary) {
    this.name = name;
    this.title = title;
    this.columns = List.copyOf(columns);
    this.rows = rows;
    this.summary = summary;
  }

  /**
   * Returns a sheet.
   *
   * @param name names its CSV file and its key in JSON
   * @param title stands above it for people
   * @throws IllegalArgumentException unless the name is of small letters, digits and hyphens
   */
  public static Sheet of(String name, String title, List<String> columns, Rows rows) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a sheet's name is of small letters, digits and hyphens, but is '" + name + "'");
    }
    return new Sheet(name, title, columns, rows, null);
  }

  /** Returns cells as a row. */
  public static @Nullable Object[] row(@Nullable Object... cells) {
    return cells;
  }

  /** Returns this sheet with a short form of it for people. */
  public Sheet withSummary(Sheet shortForm) {
    return new Sheet(name, title, columns, rows, shortForm);
  }

  /**
   * Returns some of the columns, in this order.
   *
   * @throws IllegalArgumentException if the sheet lacks one
   */
  public Sheet select(List<String> kept) {
    if (!columns.containsAll(kept)) {
      throw new IllegalArgumentException(kept + " are not all among the columns " + columns);
    }
    int[] from = kept.stream().mapToInt(columns::indexOf).toArray();
    return of(
        name,
        title,
        kept,
        out -> forEachRow(row -> out.accept(Arrays.stream(from).mapToObj(c -> row[c]).toArray())));
  }

  /** Returns this sheet with the numbers of some columns rounded to a count of decimals. */
  public Sheet rounded(int decimals, Predicate<String> column) {
    return of(
        name,
        title,
        columns,
        out ->
            forEachRow(
                row -> {
                  @Nullable Object[] cells = row.clone();
                  for (int c = 0; c < cells.length; c++) {
                    if (cells[c] instanceof Double number && column.test(columns.get(c))) {
                      cells[c] = Digits.toDecimals(number, decimals);
                    }
                  }
                  out.accept(cells);
                }));
  }

  /** Returns the name, such as {@code peaks}. */
  public String name() {
    return name;
  }

  /** Returns what stands above the table for people. */
  public String title() {
    return title;
  }

  /** Returns the names of the columns. */
  public List<String> columns() {
    return columns;
  }

  /**
   * Gives each row in turn to a consumer.
   *
   * @throws CancelledException if the thread is interrupted
   */
  public void forEachRow(Consumer<@Nullable Object[]> consumer) {
    rows.forEach(
        row -> {
          CancelledException.check();
          consumer.accept(row);
        });
  }

  /** Returns the short form for people, such as the governing rows, or else this sheet. */
  public Sheet summary() {
    return summary == null ? this : summary;
  }

  /** Returns the title and the first 200 rows, aligned and rounded. The layout may change. */
  public String toText() {
    return TextWriter.format(this);
  }

  /**
   * Writes RFC 4180 CSV in UTF-8, with numbers that read back exactly. The stream stays open.
   *
   * @throws IOException if the stream fails
   */
  public void writeCsv(OutputStream out) throws IOException {
    try {
      CsvWriter.write(this, out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
