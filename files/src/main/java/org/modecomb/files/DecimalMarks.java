package org.modecomb.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides what 1,234 or 1.234 means, from the numbers around it that can mean only one thing. */
final class DecimalMarks {
  private enum Evidence {
    NONE,
    POINT,
    COMMA,
    BOTH
  }

  private final List<Row> rows;
  private final Separator separator;
  private final int[] places;
  private final List<Column> columns;
  private final Map<Integer, Evidence> byColumn = new HashMap<>();
  private @Nullable Evidence overall;

  DecimalMarks(List<Row> rows, Separator separator, int[] places, List<Column> columns) {
    this.rows = rows;
    this.separator = separator;
    this.places = places;
    this.columns = columns;
  }

  /** Returns the meaning of an ambiguous cell, or NaN if nothing settles it. */
  double resolve(String cell, Numeral numeral, Column column) {
    boolean hasPoint = cell.indexOf('.') >= 0;
    if (hasPoint && separator == Separator.SHEET) {
      return numeral.withPoint();
    }
    Evidence evidence = inColumn(column);
    if (evidence == Evidence.NONE && separator != Separator.SHEET) {
      evidence = inTable();
    }
    return switch (evidence) {
      case POINT -> separator == Separator.SHEET ? Double.NaN : numeral.withPoint();
      case COMMA -> numeral.withComma();
      // Semicolons are the mark of countries where 1.234 is a thousand and more.
      case NONE -> hasPoint && separator != Separator.SEMICOLON ? numeral.withPoint() : Double.NaN;
      case BOTH -> Double.NaN;
    };
  }

  private Evidence inTable() {
    if (overall == null) {
      overall = columns.stream().map(this::inColumn).reduce(Evidence.NONE, DecimalMarks::together);
    }
    return overall;
  }

  private Evidence inColumn(Column column) {
    return byColumn.computeIfAbsent(
        column.index(),
        index ->
            rows.stream()
                .map(row -> Numeral.of(UnitWords.without(row.cell(places[index]), column.unit())))
                .map(
                    n ->
                        n.needsPoint()
                            ? Evidence.POINT
                            : n.needsComma() ? Evidence.COMMA : Evidence.NONE)
                .reduce(Evidence.NONE, DecimalMarks::together));
  }

  private static Evidence together(Evidence a, Evidence b) {
    return a == b || b == Evidence.NONE ? a : a == Evidence.NONE ? b : Evidence.BOTH;
  }
}
