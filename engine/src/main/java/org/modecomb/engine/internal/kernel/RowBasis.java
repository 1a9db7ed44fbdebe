package org.modecomb.engine.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modecomb.files.DotProduct;
import org.modecomb.spi.CancelledException;

/**
 * A few orthonormal vectors that span a matrix's rows, by Gram-Schmidt with pivoting: matrix =
 * coordinates × vectors, but for a measured residual.
 *
 * @param coordinates a column for each vector, over the matrix's rows
 * @param residual the Frobenius norm of what is left out
 */
record RowBasis(double[][] vectors, double[][] coordinates, double residual) {
  /**
   * Finds the basis.
   *
   * @param columns the matrix, column by column; overwritten by the residual
   */
  static RowBasis of(double[][] columns, double tolerance) {
    int height = columns[0].length;
    List<double[]> vectors = new ArrayList<>();
    List<double[]> coordinates = new ArrayList<>();
    double[] squares = rowSquares(columns);
    while (vectors.size() < columns.length && norm(squares) > tolerance) {
      CancelledException.check();
      int pivot = indexOfLargest(squares);
      double[] vector = Arrays.stream(columns).mapToDouble(column -> column[pivot]).toArray();
      orthonormalise(vector, vectors);
      double[] along = new double[height];
      for (int k = 0; k < columns.length; k++) {
        addMultiple(along, vector[k], columns[k]);
      }
      for (int k = 0; k < columns.length; k++) {
        addMultiple(columns[k], -vector[k], along);
      }
      vectors.add(vector);
      coordinates.add(along);
      squares = rowSquares(columns);
    }
    return new RowBasis(
        vectors.toArray(double[][]::new), coordinates.toArray(double[][]::new), norm(squares));
  }

  /**
   * Turns the basis in its own space, by Givens rotations, so that vector r ends in r zeros. The
   * kernel then skips those.
   */
  void taper() {
    for (int r = 0; r < vectors.length; r++) {
      int column = vectors[r].length - 1 - r;
      for (int later = r + 1; later < vectors.length; later++) {
        double length = Math.hypot(vectors[r][column], vectors[later][column]);
        if (length > 0) {
          double cos = vectors[r][column] / length;
          double sin = vectors[later][column] / length;
          rotate(vectors[r], vectors[later], cos, sin);
          rotate(coordinates[r], coordinates[later], cos, sin);
        }
      }
    }
  }

  private static void rotate(double[] first, double[] second, double cos, double sin) {
    for (int i = 0; i < first.length; i++) {
      double a = first[i];
      double b = second[i];
      first[i] = cos * a + sin * b;
      second[i] = cos * b - sin * a;
    }
  }

  /** A small residual has lost its orthogonality to round-off, so it is projected again. */
  private static void orthonormalise(double[] vector, List<double[]> others) {
    for (double[] other : others) {
      addMultiple(vector, -DotProduct.of(vector, other), other);
    }
    double length = Math.sqrt(DotProduct.of(vector, vector));
    Arrays.setAll(vector, k -> vector[k] / length);
  }

  private static double[] rowSquares(double[][] columns) {
    double[] squares = new double[columns[0].length];
    for (double[] column : columns) {
      addSquares(squares, column);
    }
    return squares;
  }

  private static void addSquares(double[] to, double[] values) {
    for (int i = 0; i < to.length; i++) {
      to[i] += values[i] * values[i];
    }
  }

  private static void addMultiple(double[] to, double factor, double[] values) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * values[i];
    }
  }

  private static double norm(double[] squares) {
    double sum = 0;
    for (double square : squares) {
      sum += square;
    }
    return Math.sqrt(sum);
  }

  private static int indexOfLargest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }
}
