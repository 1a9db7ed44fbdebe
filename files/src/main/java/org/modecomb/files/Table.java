package org.modecomb.files;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * A table as people save it, in text or in a workbook. Rows count from 0 and hold only data: blank
 * rows and columns, titles, comments and the row of units are set aside. Not thread-safe.
 */
public final class Table {
  private final CellGrid grid;
  private final Layout layout;
  private final Notes notes;
  private final List<Row> rows;

  /** Where each column stands in a row, blank columns being left out. */
  private final int[] places;

  private final List<Column> columns;
  private final DecimalMarks marks;
  private boolean notedThousands;

  Table(CellGrid grid, Notes notes) {
    this.grid = grid;
    this.notes = notes;
    layout = new Layout(grid);
    rows = layout.data();
    if (rows.isEmpty()) {
      throw new InputException(grid.name() + " has no rows of data");
    }
    places = filledPlaces();
    columns = IntStream.range(0, places.length).mapToObj(this::describe).toList();
    marks = new DecimalMarks(rows, grid.separator(), places, columns);
  }

  private Table(Table whole, List<Row> rows) {
    grid = whole.grid;
    layout = whole.layout;
    notes = whole.notes;
    this.rows = rows;
    places = whole.places;
    columns = whole.columns;
    marks = whole.marks;
  }

  /** Reads text or a workbook. {@code book.xlsx#Name} chooses a sheet. */
  public static Table read(Path file, Notes notes) {
    return read(file, table -> true, notes);
  }

  /** Reads text, or the one sheet of a workbook that is wanted, unless the path names a sheet. */
  public static Table read(Path file, Predicate<Table> wanted, Notes notes) {
    return read(file, List.of(wanted), notes);
  }

  /** Reads the one sheet that passes the first of these tests that any sheet passes. */
  public static Table read(Path file, List<Predicate<Table>> wanted, Notes notes) {
    return TableSource.choose(
            fileOf(file), TableSource.sheets(file, notes), List::of, wanted, notes)
        .get(0)
        .announced();
  }

  /**
   * Reads a sheet in which several tables of spectra or records may stand side by side.
   *
   * @param text the file's content if it is text, and empty if it is a workbook
   * @param wanted tells which sheet to read, where there are several
   */
  public static List<Table> readSideBySide(
      Path file, Optional<TextFile> text, Predicate<Table> wanted, Notes notes) {
    Map<String, CellGrid> sheets =
        text.map(read -> TableSource.sheets(file, read))
            .orElseGet(() -> TableSource.sheets(file, notes));
    return TableSource.choose(fileOf(file), sheets, SideBySide::split, List.of(wanted), notes)
        .stream()
        .map(Table::announced)
        .toList();
  }

  /** Reads a table from text that is already decoded. */
  public static Table parse(String name, String text, Notes notes) {
    return new Table(DelimitedText.split(TextFile.of(name, text)), notes).announced();
  }

  /** Returns the file itself, for a path that may name a sheet of it. */
  public static Path fileOf(Path path) {
    return TableSource.fileOf(path);
  }

  /** Returns whether the path is that of a workbook, going by its content. */
  public static boolean isWorkbook(Path path) {
    return TableSource.isWorkbook(fileOf(path));
  }

  private int[] filledPlaces() {
    BitSet filled = new BitSet();
    Row header = layout.header();
    for (Row row : rows) {
      if (header != null) {
        checkFit(row, header);
      }
      int width = header == null ? row.width() : header.width();
      for (int i = filled.nextClearBit(0); i < width; i = filled.nextClearBit(i + 1)) {
        filled.set(i, row.has(i) || (header != null && header.has(i)));
      }
    }
    return filled.stream().toArray();
  }

  /** Allows remarks beside the table, past a blank column, but no cells that may have shifted. */
  private void checkFit(Row row, Row header) {
    if (row.width() == header.width()) {
      return;
    }
    boolean spaced = grid.separator() == Separator.SPACES;
    boolean remark =
        grid.separator() == Separator.SHEET
            || (!row.has(header.width()) && !Numeral.isNumber(row.cell(row.width() - 1)));
    if (row.width() > header.width() ? !remark : spaced) {
      throw grid.error(
          row.line(),
          "the row has "
              + row.width()
              + " cells but the header has "
              + header.width()
              + (grid.separator() == Separator.COMMA
                  ? ". Put quotes around any cell that holds a comma"
                  : ""));
    }
  }

  private Column describe(int index) {
    int place = places[index];
    Row header = layout.header();
    Row units = layout.units();
    Column column =
        Column.of(
            index,
            header == null ? "" : header.cell(place),
            units == null ? "" : units.cell(place));
    String inCells = UnitWords.after(rows.get(0).cell(place));
    if (column.unit().isEmpty()
        && !inCells.isEmpty()
        && rows.stream().allMatch(row -> !row.has(place) || row.cell(place).endsWith(inCells))) {
      return Column.of(index, column.header(), inCells);
    }
    return column;
  }

  private Table announced() {
    int firstLine = rows.get(0).line();
    Stream<Row> rowsInComments =
        grid.comments().stream()
            .filter(row -> row.line() > firstLine && row.width() >= columns.size());
    Stream<Row> numbersAbove =
        layout.titles().stream().filter(row -> Numeral.isNumber(row.filled().get(0)));
    Stream.of(numbersAbove, rowsInComments, layout.footnotes().stream())
        .flatMap(Function.identity())
        .limit(5)
        .forEach(
            row ->
                notes.assume(
                    grid.where(row.line())
                        + " was not read as data: "
                        + TextFile.quote(row.text())));
    return this;
  }

  /** Returns the file, and the sheet if there is one, for messages. */
  public String name() {
    return grid.name();
  }

  public boolean hasHeader() {
    return layout.header() != null;
  }

  /** Refuses a table whose columns have no names, and returns it. */
  public Table requireHeader() {
    if (!hasHeader()) {
      throw error(
          0,
          "the data starts here with "
              + columns.size()
              + " columns, but no row above gives a name to each"
              + switch (grid.separator()) {
                case SPACES ->
                    ". Put two spaces between names, or quotes around a name that holds a space";
                case COMMA ->
                    ". Add a header row, and put quotes around any cell that holds a comma";
                default -> ". Add a header row";
              });
    }
    return this;
  }

  /** Returns the titles and comments above the header, and the notes below the data, in order. */
  public List<String> titles() {
    Row header = layout.header();
    int limit = (header == null ? rows.get(0) : header).line();
    return Stream.of(
            layout.titles().stream(),
            grid.comments().stream().filter(row -> row.line() < limit),
            layout.footnotes().stream())
        .flatMap(Function.identity())
        .sorted(Comparator.comparingInt(Row::line))
        .map(Row::text)
        .toList();
  }

  /** Returns the place of the first comment that stands between two rows of data. */
  public Optional<String> firstCommentAmongRows() {
    return grid.comments().stream()
        .map(Row::line)
        .filter(line -> line > line(0) && line < line(rows.size() - 1))
        .findFirst()
        .map(grid::where);
  }

  public List<Column> columns() {
    return columns;
  }

  /** Returns the column with one of these keys, and refuses a table that has two. */
  public Optional<Column> find(String... keys) {
    Set<String> wanted = Arrays.stream(keys).map(Column::keyOf).collect(Collectors.toSet());
    List<Column> found = columns.stream().filter(column -> wanted.contains(column.key())).toList();
    if (found.size() > 1) {
      throw new InputException(
          name()
              + ": "
              + found.get(0)
              + " and "
              + found.get(1)
              + " both give the "
              + keys[0]
              + ". Rename or remove one");
    }
    return found.stream().findFirst();
  }

  /**
   * Divides the rows by the name in a column, as for a table that lists several functions. A row
   * with no name belongs with the one above it.
   */
  public Map<String, Table> groupedBy(Column column) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    String name = "";
    for (int row = 0; row < rows.size(); row++) {
      String cell = Normalizer.normalize(text(row, column), Normalizer.Form.NFC);
      name = cell.isEmpty() || cell.equalsIgnoreCase(name) ? name : cell;
      groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(rows.get(row));
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    groups.forEach((key, group) -> tables.put(key, new Table(this, group)));
    return tables;
  }

  public int rowCount() {
    return rows.size();
  }

  /** Returns a cell without spaces around it. A missing cell is empty. */
  public String text(int row, Column column) {
    return rows.get(row).cell(places[column.index()]);
  }

  public boolean isNumber(int row, Column column) {
    return Numeral.isNumber(UnitWords.without(text(row, column), column.unit()));
  }

  /** Returns a finite number in the column's unit, or refuses the cell. */
  public double number(int row, Column column) {
    String cell = UnitWords.without(text(row, column), column.unit());
    Numeral numeral = Numeral.of(cell);
    if (!numeral.isNumber()) {
      throw error(
          row,
          column,
          cell.isEmpty()
              ? "the cell is empty, but needs a number"
              : TextFile.quote(cell) + " is not a number");
    }
    if (!numeral.isAmbiguous()) {
      return numeral.value();
    }
    double value = marks.resolve(cell, numeral, column);
    if (Double.isNaN(value)) {
      throw error(
          row,
          column,
          "in "
              + TextFile.quote(cell)
              + " the mark may be a decimal mark or a thousands separator. Write one more decimal, or no separator");
    }
    if (Math.abs(value) >= 1000 && !notedThousands) {
      notedThousands = true;
      notes.assume(
          where(row)
              + ": "
              + TextFile.quote(cell)
              + " was read as "
              + (long) value
              + ", going by the decimal mark of the other numbers");
    }
    return value;
  }

  public double[] numbers(Column column) {
    return IntStream.range(0, rows.size()).mapToDouble(row -> number(row, column)).toArray();
  }

  /** Returns the row's line in the file, from 1. */
  public int line(int row) {
    return rows.get(row).line();
  }

  public String where(int row) {
    return grid.where(line(row));
  }

  public InputException error(int row, String problem) {
    return grid.error(line(row), problem);
  }

  public InputException error(int row, Column column, String problem) {
    return new InputException(where(row) + ", " + column + ": " + problem);
  }

  boolean hasNumbers() {
    return layout.hasNumbers() && columns.size() > 1;
  }
}
