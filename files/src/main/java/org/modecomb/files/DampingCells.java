package org.modecomb.files;

/** Reads damping from a table, where it may be a ratio or, if the table says so, a percentage. */
public final class DampingCells {
  private DampingCells() {}

  /** Returns a cell as a ratio of critical damping. */
  public static double ratio(Table table, int row, Column column) {
    boolean percent = column.unit().matches("(?i).*(%|percent|pct).*");
    double ratio = table.number(row, column) / (percent ? 100 : 1);
    if (ratio < 0 || ratio >= 1) {
      throw table.error(
          row,
          column,
          "damping is a ratio from 0 to below 1, but is "
              + Digits.brief(ratio)
              + (percent || ratio < 0
                  ? ""
                  : ". For 5 %, write 0.05, or head the column 'damping (%)'"));
    }
    return ratio + 0.0;
  }
}
