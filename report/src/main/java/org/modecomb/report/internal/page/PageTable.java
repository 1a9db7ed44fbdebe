package org.modecomb.report.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Digits;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.format.Cells;

/**
 * A table. Numbers are rounded and set to the right, and columns with nothing in them are dropped.
 */
public record PageTable(String tableStyle, String caption, List<Cell> head, List<Row> rows)
    implements Section.Block {
  /** The most rows and columns that are shown of a command's sheet. */
  public static final int MOST_ROWS = Cells.MOST_ROWS;

  public static final int MOST_COLUMNS = 18;

  /** Values this far below the largest of their quantity are round-off. */
  public static final double ROUND_OFF = 1e-9;

  /** About how many letters fit across the page, in a usual table and in a dense one. */
  private static final int LETTERS = 90;

  private static final int DENSE_LETTERS = 115;

  public record Cell(String text, String style) {}

  public record Row(List<Cell> cells) {}

  /** A number that is already written out. */
  public record Figures(String text) {}

  /** Returns a table. A cell is text, a number, or empty: null or NaN. */
  public static PageTable of(String caption, List<String> columns, List<@Nullable Object[]> rows) {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(c -> rows.isEmpty() || rows.stream().anyMatch(row -> !text(row[c]).isEmpty()))
            .limit(MOST_COLUMNS)
            .toArray();
    int[] letters =
        IntStream.range(0, columns.size())
            .map(c -> rows.stream().mapToInt(row -> text(row[c]).length()).max().orElse(0))
            .toArray();
    int across = Arrays.stream(kept).map(c -> letters[c] + 1).sum();
    int longestUnbroken = across <= DENSE_LETTERS ? 36 : 24;
    // The style n is for numbers, s for text that is never broken, and t for text that may be.
    List<String> styles =
        IntStream.range(0, columns.size())
            .mapToObj(
                c ->
                    rows.stream()
                            .anyMatch(row -> row[c] instanceof Number || row[c] instanceof Figures)
                        ? "n"
                        : letters[c] <= longestUnbroken ? "s" : "t")
            .toList();
    return new PageTable(
        "data"
            + (rows.size() <= 10 ? " short" : "")
            + (kept.length > 11 || across > LETTERS ? " dense" : ""),
        caption,
        Arrays.stream(kept)
            .mapToObj(c -> new Cell(Wording.name(columns.get(c)), styles.get(c)))
            .toList(),
        rows.stream()
            .map(
                row ->
                    new Row(
                        Arrays.stream(kept)
                            .mapToObj(c -> new Cell(text(row[c]), styles.get(c)))
                            .toList()))
            .toList());
  }

  /** Returns the first rows of a sheet. */
  public static PageTable of(Sheet sheet) {
    Cells first = Cells.of(sheet);
    boolean cut = first.leftOut() > 0 || sheet.columns().size() > MOST_COLUMNS;
    return of(
        Wording.text(sheet.title())
            + "."
            + (cut ? " This is only the start of " + sheet.name() + ".csv." : ""),
        sheet.columns(),
        first.rows());
  }

  /** Returns labels with their values, and no caption. */
  public static PageTable pairs(String style, List<Map.Entry<String, String>> values) {
    return new PageTable(
        "pairs " + style,
        "",
        List.of(),
        values.stream()
            .map(
                pair ->
                    new Row(
                        List.of(
                            new Cell(Wording.text(pair.getKey()), "key"),
                            new Cell(Wording.text(pair.getValue()), "value"))))
            .toList());
  }

  /** Returns a value, or a sign that it is round-off beside another. */
  public static Object beside(double value, double largest) {
    return value != 0 && Math.abs(value) < ROUND_OFF * largest ? new Figures("≈ 0") : value;
  }

  public static Figures percent(double ratio) {
    return fixed(100 * ratio, 1);
  }

  public static Figures fixed(double value, int decimals) {
    return new Figures(Double.isFinite(value) ? Wording.signed(Digits.fixed(value, decimals)) : "");
  }

  public boolean hasHead() {
    return !head.isEmpty();
  }

  static String text(@Nullable Object cell) {
    if (Cells.isEmpty(cell)) {
      return "";
    }
    if (cell instanceof Figures figures) {
      return figures.text();
    }
    return cell instanceof Double number
        ? Wording.number(number)
        : Wording.cell(String.valueOf(cell));
  }
}
