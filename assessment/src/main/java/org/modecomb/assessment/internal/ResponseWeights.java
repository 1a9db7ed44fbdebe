package org.modecomb.assessment.internal;

import java.util.Arrays;
import org.modecomb.files.DotProduct;
import org.modecomb.simd.TimeLoops;

/** A response whose peaks are wanted, as the weights that sum {@link HistoryColumns} into it. */
final class ResponseWeights {
  private final double[][] rows;
  private final double angle;

  /** For each column, the most that a unit of it adds to the magnitude. */
  private final double[] sizes;

  private ResponseWeights(double[][] rows, double angle) {
    this.rows = rows;
    this.angle = angle;
    sizes = new double[rows[0].length];
    for (int column = 0; column < sizes.length; column++) {
      sizes[column] = isLinear() ? Math.abs(rows[0][column]) : length(column);
    }
  }

  /**
   * Returns a response from one row of weights. Where the structure is excited at all angles, its
   * magnitude at each instant is that at the worst angle. Several rows give a norm, the root of the
   * sum of their squares, at one angle only.
   */
  static ResponseWeights of(double[]... rows) {
    return new ResponseWeights(rows, Double.NaN);
  }

  /**
   * Returns this response at one angle, in degrees, where the structure is excited at all angles.
   */
  ResponseWeights at(double degrees) {
    return new ResponseWeights(rows, Math.toRadians(degrees));
  }

  boolean isLinear() {
    return rows.length == 1;
  }

  /** Returns a column's signed weight in a linear response. */
  double weight(int column) {
    return rows[0][column];
  }

  /** Returns the most that a unit of a column adds to the magnitude. */
  double size(int column) {
    return sizes[column];
  }

  /** Returns the most that columns of these sizes add to the magnitude. */
  double bound(double[] columnSizes) {
    return DotProduct.of(sizes, columnSizes);
  }

  private double length(int column) {
    double square = 0;
    for (double[] row : rows) {
      square += row[column] * row[column];
    }
    return Math.sqrt(square);
  }

  /**
   * Gives the magnitude at some instants.
   *
   * @param columns each set of columns at those instants
   * @param values receives the response from each set
   */
  void magnitudes(TimeLoops loops, double[][] columns, double[][] values, double[] out) {
    if (!isLinear()) {
      norm(loops, columns[0], values[0], out);
      return;
    }
    for (int b = 0; b < columns.length; b++) {
      loops.weightedSum(rows[0], columns[b], values[b]);
    }
    double[] a = values[0];
    if (columns.length == 1) {
      for (int p = 0; p < out.length; p++) {
        out[p] = Math.abs(a[p]);
      }
    } else if (Double.isNaN(angle)) {
      for (int p = 0; p < out.length; p++) {
        out[p] = Math.sqrt(a[p] * a[p] + values[1][p] * values[1][p]) + Math.abs(values[2][p]);
      }
    } else {
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      for (int p = 0; p < out.length; p++) {
        out[p] = Math.abs(cos * a[p] + sin * values[1][p] + values[2][p]);
      }
    }
  }

  private void norm(TimeLoops loops, double[] columns, double[] value, double[] out) {
    Arrays.fill(out, 0);
    for (double[] row : rows) {
      loops.weightedSum(row, columns, value);
      for (int p = 0; p < out.length; p++) {
        out[p] += value[p] * value[p];
      }
    }
    Arrays.setAll(out, p -> Math.sqrt(out[p]));
  }
}
