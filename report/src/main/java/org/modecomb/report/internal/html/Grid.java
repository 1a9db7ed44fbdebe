package org.modecomb.report.internal.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.internal.output.Sheet;

/**
 * A table. Numbers are rounded and set to the right, and columns with nothing in them are dropped.
 */
record Grid(String tableStyle, String caption, List<Cell> head, List<Row> rows)
    implements Section.Block {
  /** The most rows and columns that are shown of a command's sheet. */
  static final int MOST_ROWS = 200;

  static final int MOST_COLUMNS = 16;

  record Cell(String text, String style) {}

  record Row(List<Cell> cells) {}

  /** A number that is already written out. */
  record Figures(String text) {}

  /** Returns a table. A cell is text, a number, or empty: null or NaN. */
  static Grid of(String caption, List<String> columns, List<@Nullable Object[]> rows) {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(c -> rows.isEmpty() || rows.stream().anyMatch(row -> !text(row[c]).isEmpty()))
            .limit(MOST_COLUMNS)
            .toArray();
    List<String> styles =
        IntStream.range(0, columns.size())
            .mapToObj(
                c ->
                    rows.stream()
                            .anyMatch(row -> row[c] instanceof Number || row[c] instanceof Figures)
                        ? "n"
                        : rows.stream().allMatch(row -> text(row[c]).length() <= 24) ? "s" : "t")
            .toList();
    return new Grid(
        "data" + (rows.size() <= 16 ? " short" : "") + (kept.length > 11 ? " dense" : ""),
        caption,
        Arrays.stream(kept)
            .mapToObj(c -> new Cell(Words.name(columns.get(c)), styles.get(c)))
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
  static Grid of(Sheet sheet) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    AtomicLong count = new AtomicLong();
    sheet
        .rows()
        .forEach(
            row -> {
              if (count.incrementAndGet() <= MOST_ROWS) {
                rows.add(row.clone());
              }
            });
    boolean cut = count.get() > MOST_ROWS || sheet.columns().size() > MOST_COLUMNS;
    return of(
        Words.text(sheet.title())
            + "."
            + (cut ? " This is only the start of " + sheet.name() + ".csv." : ""),
        sheet.columns(),
        rows);
  }

  /** Returns labels with their values, and no caption. */
  static Grid pairs(String style, List<Map.Entry<String, String>> values) {
    return new Grid(
        "pairs " + style,
        "",
        List.of(),
        values.stream()
            .map(
                pair ->
                    new Row(
                        List.of(
                            new Cell(Words.text(pair.getKey()), "key"),
                            new Cell(Words.text(pair.getValue()), "value"))))
            .toList());
  }

  /** Returns a value, or a sign that it is round-off beside another. */
  static Object beside(double value, double largest) {
    return value != 0 && Math.abs(value) < Survey.ROUND_OFF * largest ? new Figures("≈ 0") : value;
  }

  static Figures percent(double ratio) {
    return fixed(100 * ratio, 1);
  }

  static Figures fixed(double value, int decimals) {
    return new Figures(
        Double.isFinite(value)
            ? Words.signed(
                BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_EVEN)
                    .toPlainString())
            : "");
  }

  boolean hasHead() {
    return !head.isEmpty();
  }

  private static String text(@Nullable Object cell) {
    if (Sheet.isEmpty(cell)) {
      return "";
    }
    if (cell instanceof Figures figures) {
      return figures.text();
    }
    return cell instanceof Double number ? Words.number(number) : Words.cell(String.valueOf(cell));
  }
}
