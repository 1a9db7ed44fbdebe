package org.modecomb.files;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;

/** Finds, in a grid, the titles, the header, the row of units and the data. */
final class Layout {
  private static final int SAMPLE_ROWS = 400;
  private static final int SAMPLE_CELLS = 50;

  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|-+|n/?a|nan|null|[+-]?inf(inity)?|#.+|static");

  private final CellGrid grid;
  private final List<Row> rows;
  private final int width;

  /** The first column that holds numbers, or -1. */
  private final int lead;

  private @Nullable Row header;
  private @Nullable Row units;
  private int top;
  private int start;
  private int end;

  Layout(CellGrid grid) {
    this.grid = grid;
    rows = grid.rows();
    if (rows.isEmpty()) {
      throw new InputException(grid.name() + " is empty");
    }
    List<Row> sample = rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
    List<Row> numeric = sample.stream().filter(row -> firstNumber(row) >= 0).toList();
    // A few numbers among many rows of text are in titles.
    boolean textual =
        numeric.stream().noneMatch(row -> row.line() >= sample.get(sample.size() / 2).line());
    // The header votes too, which settles the width of a table of one or two rows.
    List<Row> voters =
        sample.stream()
            .filter(
                row ->
                    textual
                        || numeric.stream()
                            .anyMatch(
                                other ->
                                    other.width() == row.width()
                                        && (row.width() > 1 || firstNumber(row) >= 0)))
            .toList();
    width = commonest(voters, Row::width, 1);
    List<Row> typical = numeric.stream().filter(row -> row.width() == width).toList();
    lead = textual ? -1 : commonest(typical, Layout::firstNumber, -1);
    end = rows.size();
    if (grid.startsWithHeader()) {
      take(rows.get(0), null, 0, 1);
    } else if (textual) {
      findTextHeader();
    } else {
      findHeader(
          commonest(
              typical.stream().filter(row -> firstNumber(row) == lead).toList(),
              Layout::countValues,
              1));
      dropFootnotes();
    }
  }

  /** Returns the commonest value. A tie goes to the largest if sign is 1, else to the smallest. */
  private static int commonest(List<Row> rows, Function<Row, Integer> property, int sign) {
    Map<Integer, Long> counts =
        rows.stream().collect(Collectors.groupingBy(property, Collectors.counting()));
    return Collections.max(
        counts.keySet(),
        Comparator.<Integer, Long>comparing(counts::get).thenComparing(value -> sign * value));
  }

  private static int firstNumber(Row row) {
    return IntStream.range(0, row.width()).filter(i -> isValue(row.cell(i))).findFirst().orElse(-1);
  }

  private static boolean isValue(String cell) {
    return Numeral.isNumber(cell) || !UnitWords.after(cell).isEmpty();
  }

  private void findTextHeader() {
    top = IntStream.range(0, end).filter(i -> rows.get(i).width() >= width).findFirst().orElse(0);
    header = rows.get(top);
    start = top + 1;
  }

  private static int countValues(Row row) {
    return (int)
        IntStream.range(0, Math.min(row.width(), SAMPLE_CELLS))
            .filter(i -> isValue(row.cell(i)))
            .count();
  }

  /** Searches upwards from the first typical row, so that a faulty row above it is still data. */
  private void findHeader(int values) {
    start =
        IntStream.range(0, end)
            .filter(i -> isTypical(rows.get(i), values))
            .findFirst()
            .orElseThrow();
    if (rows.get(start).cell(0).length() > 2
        && HeaderRows.startsAsHeader(rows.get(start))
        && start + 1 < end
        && isTypical(rows.get(start + 1), values)) {
      take(rows.get(start), null, start, start + 1);
      return;
    }
    for (int i = start - 1; i >= Math.max(0, start - SAMPLE_ROWS); i--) {
      if (takeHeader(i)) {
        return;
      }
    }
    while (start > 0
        && rows.get(start - 1).width() == width
        && isValue(rows.get(start - 1).cell(lead))) {
      start--;
    }
    top = start;
    takeCommentAsHeader();
  }

  /** A sentence that happens to hold a number in the right place is not a typical row. */
  private boolean isTypical(Row row, int values) {
    return row.width() >= width
        && isValue(row.cell(lead))
        && countValues(row) >= values
        && (row.width() == width || row.filled().stream().allMatch(Layout::isValue));
  }

  private boolean takeHeader(int index) {
    Row row = asHeader(rows.get(index));
    Row above = index > 0 ? asHeader(rows.get(index - 1)) : null;
    boolean headerAbove = above != null && isHeader(above) && !above.repeats(row);
    if (above != null && headerAbove && isUnitRow(row)) {
      take(
          above,
          grid.separator() == Separator.SPACES ? SpacedHeader.align(row, above, grid) : row,
          index - 1,
          index + 1);
    } else if (above != null && headerAbove && firstNumber(row) < 0 && continues(row, above)) {
      take(HeaderRows.joined(above, row), null, index - 1, index + 1);
    } else if (!isHeader(row)
        || isTextData(index)
        || (above != null && headerAbove && isSpoiltData(row, above))) {
      return false;
    } else {
      take(
          above != null
                  && HeaderRows.hasTwins(row)
                  && above.filled().size() > 1
                  && !above.repeats(row)
              ? HeaderRows.joined(above, row)
              : row,
          null,
          index,
          index + 1);
    }
    return true;
  }

  private void take(Row names, @Nullable Row unitRow, int first, int firstData) {
    header = names;
    units = unitRow;
    top = first;
    start = firstData;
  }

  private Row asHeader(Row row) {
    return grid.separator() == Separator.SPACES
        ? SpacedHeader.regroup(row, grid.lineText(row), width)
        : row;
  }

  private boolean isHeader(Row row) {
    boolean fits =
        grid.separator() == Separator.SPACES ? row.width() == width : row.width() >= width;
    String cell = row.cell(lead);
    // An unnamed first column is a row index, as pandas writes it.
    boolean named =
        cell.isEmpty()
            ? (lead == 0 || HeaderRows.namesAColumn(row))
                && row.width() > 1
                && firstNumber(row) < 0
                && !isUnitRow(row)
            : cell.equals("#") || (!isValue(cell) && !NO_VALUE.matcher(cell).matches());
    return fits && named && !row.filled().get(0).endsWith(":");
  }

  /** A row of numbers with one bad cell, below a row of names, must not become the header. */
  private static boolean isSpoiltData(Row row, Row above) {
    return firstNumber(above) < 0
        && !HeaderRows.startsAsHeader(row)
        && row.filled().stream().anyMatch(Numeral::isNumber);
  }

  /** In a list of files or items, the first rows may have no number, and are data all the same. */
  private boolean isTextData(int index) {
    return lead > 0
        && !HeaderRows.namesAColumn(rows.get(index))
        && rows.subList(Math.max(0, index - SAMPLE_CELLS), index).stream()
            .anyMatch(row -> row.width() == width && HeaderRows.namesAColumn(row));
  }

  private boolean isUnitRow(Row row) {
    List<String> cells = row.filled();
    long known = cells.stream().filter(UnitWords::isUnit).count();
    boolean labelsDamping =
        UnitWords.isUnit(row.cell(lead))
            && cells.stream().allMatch(c -> UnitWords.isUnit(c) || c.endsWith("%"));
    return (2 * known > cells.size() || labelsDamping)
        && cells.stream().noneMatch(Numeral::isNumber);
  }

  /** Returns whether a row completes the names above it, having none for the first numbers. */
  private boolean continues(Row row, Row above) {
    return above.has(lead)
        && IntStream.rangeClosed(0, lead).noneMatch(row::has)
        && row.filled().stream().noneMatch(c -> NO_VALUE.matcher(c).matches());
  }

  private void takeCommentAsHeader() {
    for (Row comment : grid.comments()) {
      Row row = asHeader(comment);
      if (row.line() < rows.get(start).line()
          && row.width() == width
          && HeaderRows.startsAsHeader(row)) {
        header = row;
      }
    }
  }

  private void dropFootnotes() {
    while (end > start + 1 && width > 1 && isFootnote(rows.get(end - 1))) {
      end--;
    }
  }

  private boolean isFootnote(Row row) {
    List<String> cells = row.filled();
    boolean prose =
        cells.size() == 1 || (grid.separator() == Separator.SPACES && firstNumber(row) < 0);
    return prose
        && Character.isLetter(cells.get(0).charAt(0))
        && !NO_VALUE.matcher(cells.get(0)).matches()
        && (row.has(lead) || row.text().contains(": "));
  }

  @Nullable Row header() {
    return header;
  }

  @Nullable Row units() {
    return units;
  }

  boolean hasNumbers() {
    return lead >= 0;
  }

  /** Returns the rows of data, without the copies of the header that start each printed page. */
  List<Row> data() {
    List<Row> heading = rows.subList(top, start);
    return rows.subList(start, end).stream()
        .filter(row -> heading.stream().noneMatch(row::repeats))
        .toList();
  }

  List<Row> titles() {
    return rows.subList(0, top);
  }

  List<Row> footnotes() {
    return rows.subList(end, rows.size());
  }
}
