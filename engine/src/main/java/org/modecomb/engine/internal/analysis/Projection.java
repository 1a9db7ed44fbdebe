package org.modecomb.engine.internal.analysis;

/**
 * Turns a response's rows into its modal peaks under one spectrum along one direction.
 *
 * @param gains multiply the rows from {@code firstRow} on, one for each mode
 * @param staticRow {@link #NO_ROW} where the rule has no use for it
 */
public record Projection(int firstRow, double[] gains, int staticRow, double staticGain) {
  static final int NO_ROW = -1;

  /** Returns the factor on any row, which is 0 for the rows of other directions. */
  double gainAt(int row) {
    if (row == staticRow) {
      return staticGain;
    }
    return row >= firstRow && row < firstRow + gains.length ? gains[row - firstRow] : 0;
  }

  /** Returns the modal peaks of a response's rows, and then its static peak. */
  public double[] apply(double[] rows) {
    double[] peaks = new double[gains.length + 1];
    for (int j = 0; j < gains.length; j++) {
      peaks[j] = gains[j] * rows[firstRow + j];
    }
    peaks[gains.length] = staticRow == NO_ROW ? 0 : staticGain * rows[staticRow];
    return peaks;
  }
}
