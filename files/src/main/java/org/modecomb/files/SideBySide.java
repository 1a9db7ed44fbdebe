package org.modecomb.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Separates tables of spectra and of records that share the rows of one sheet.
 *
 * <p>Each such table has an axis: a column headed time, period or frequency, with numbers below.
 * The table takes the named columns that adjoin its axis, and those further off that fill exactly
 * the same rows. Anything else, such as a block of input values, belongs to no table.
 */
final class SideBySide {
  private static final int HEADER_ROWS = 200;
  private static final int MOST_COLUMNS = 2000;

  private final CellGrid grid;
  private final List<Row> rows;
  private final int width;

  /** The place of an axis's header. */
  private record AxisHeader(int row, int column) {}

  private SideBySide(CellGrid grid) {
    this.grid = grid;
    rows = grid.rows();
    width = rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Returns each table's own cells from left to right, or the grid itself if it is one table. */
  static List<CellGrid> split(CellGrid grid) {
    SideBySide sheet = new SideBySide(grid);
    boolean mayHoldSeveral =
        grid.separator() != Separator.SPACES
            && !grid.startsWithHeader()
            && sheet.width > 3
            && sheet.width <= MOST_COLUMNS;
    return mayHoldSeveral ? sheet.tables() : List.of(grid);
  }

  private List<CellGrid> tables() {
    List<AxisHeader> axes = axes();
    List<CellGrid> tables = new ArrayList<>();
    int from = axes.isEmpty() ? 0 : firstColumn(axes.get(0));
    for (int k = 0; k < axes.size(); k++) {
      AxisHeader axis = axes.get(k);
      int limit = k + 1 < axes.size() ? startAfter(axis, axes.get(k + 1)) : width;
      int to = endColumn(axis, limit);
      if (axes.size() == 1 && !hasCellsOutside(axis, from, to)) {
        break;
      }
      tables.add(slice(axis, from, to));
      from = limit;
    }
    return tables.isEmpty() ? List.of(grid) : tables;
  }

  /** Period and frequency next to each other, or with nothing after the second, are one table's. */
  private List<AxisHeader> axes() {
    List<AxisHeader> axes = new ArrayList<>();
    int previous = -2;
    for (int column = 0; column < width; column++) {
      for (int row = 0; row < Math.min(rows.size(), HEADER_ROWS); row++) {
        if (isAxis(row, column)) {
          boolean hasValues = rows.get(row).has(column + 1);
          if (axes.isEmpty() || (column > previous + 1 && hasValues)) {
            axes.add(new AxisHeader(row, column));
          }
          previous = column;
          break;
        }
      }
    }
    return axes;
  }

  private boolean isAxis(int row, int column) {
    String cell = rows.get(row).cell(column);
    if (cell.isEmpty() || !Character.isLetter(cell.charAt(0))) {
      return false;
    }
    Column header = Column.of(column, cell, "");
    boolean named =
        header.isTime()
            || FrequencyMeasure.named(header)
                .or(() -> FrequencyMeasure.symbolised(header))
                .isPresent();
    return named
        && IntStream.rangeClosed(row + 1, row + 3).filter(below -> isNumber(below, column)).count()
            >= 2;
  }

  private boolean isNumber(int row, int column) {
    return row < rows.size() && Numeral.isNumber(rows.get(row).cell(column));
  }

  private int firstColumn(AxisHeader axis) {
    int first = axis.column;
    boolean adjoining = true;
    for (int column = axis.column - 1; column >= 0; column--) {
      adjoining &= rows.get(axis.row).has(column);
      first = adjoining || fillsSameRows(axis, column) ? column : first;
    }
    return first;
  }

  /** The next table starts after a gap in its header, or else at its axis. */
  private int startAfter(AxisHeader axis, AxisHeader next) {
    int start = next.column;
    while (start > axis.column + 1 && rows.get(next.row).has(start - 1)) {
      start--;
    }
    return start > axis.column + 1 ? start : next.column;
  }

  /** Unnamed cells that touch the table stay in it, so that a shifted row is still refused. */
  private int endColumn(AxisHeader axis, int limit) {
    int end = axis.column + 1;
    for (int column = end; column < limit; column++) {
      boolean touches = column == end && (rows.get(axis.row).has(column) || hasCells(axis, column));
      boolean firstValues = end == axis.column + 1 && rows.get(axis.row).has(column);
      end = touches || firstValues || fillsSameRows(axis, column) ? column + 1 : end;
    }
    return end;
  }

  private boolean fillsSameRows(AxisHeader axis, int column) {
    return IntStream.range(axis.row + 1, rows.size())
        .allMatch(
            row -> isNumber(row, axis.column) ? rows.get(row).has(column) : !isNumber(row, column));
  }

  private boolean hasCells(AxisHeader axis, int column) {
    return rows.subList(axis.row, rows.size()).stream().anyMatch(row -> row.has(column));
  }

  private boolean hasCellsOutside(AxisHeader axis, int from, int to) {
    return IntStream.concat(IntStream.range(0, from), IntStream.range(to, width))
        .anyMatch(column -> hasCells(axis, column));
  }

  private CellGrid slice(AxisHeader axis, int from, int to) {
    String name = grid.name() + " (columns " + letters(from) + " to " + letters(to - 1) + ")";
    CellGrid part = new CellGrid(name, grid.separator(), grid.bytes());
    grid.comments().forEach(comment -> part.addComment(comment.line(), comment.cells()));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      List<String> cells = IntStream.range(from, to).mapToObj(row::cell).toList();
      if (i >= axis.row) {
        part.add(row.line(), cells);
      } else {
        // A title that stands alone in its row is the whole sheet's, and may give the unit.
        part.addComment(row.line(), row.filled().size() == 1 ? row.filled() : cells);
      }
    }
    return part;
  }

  /** Returns a column's name in a spreadsheet: A to Z, then AA. */
  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
