package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.modecomb.bridge.internal.matrix.SparseMatrix;

/**
 * A = R Rᵀ for a positive semi-definite A, with a column of R for each unit of rank. A is scaled to
 * a unit diagonal first, so the rank does not depend on units. EJML's Cholesky has no pivoting, and
 * so can neither take a singular mass nor say where a stiffness fails.
 */
final class PivotedCholesky {
  /** A scaled pivot below this is round-off. */
  private static final double LEAST_PIVOT = 1e-13;

  /** What rounding a singular matrix to six digits can leave behind. */
  private static final double MOST_LEFT_OVER = 1e-5;

  private final SparseMatrix matrix;
  private final int size;
  private final double[] scale;
  private final double[][] rows;
  private final int[] order;
  private int rank;

  PivotedCholesky(SparseMatrix matrix) {
    this.matrix = matrix;
    size = matrix.height();
    scale = Arrays.stream(matrix.diagonal()).map(Math::sqrt).toArray();
    rows = new double[size][size];
    order = IntStream.range(0, size).toArray();
    double[] remaining = Arrays.stream(scale).map(Math::signum).toArray();
    while (rank < size && choosePivot(remaining) > LEAST_PIVOT) {
      eliminate(remaining);
    }
  }

  /** Returns a DOF at which the matrix is singular or indefinite, if there is one. */
  OptionalInt deficiency() {
    return rank < size ? OptionalInt.of(order[rank]) : OptionalInt.empty();
  }

  /** Returns a DOF at which the matrix is indefinite, if there is one. */
  OptionalInt indefiniteness() {
    int[] rest = Arrays.stream(order, rank, size).filter(i -> scale[i] > 0).toArray();
    return Arrays.stream(rest)
        .filter(
            i -> Arrays.stream(rest).anyMatch(j -> !(Math.abs(residue(i, j)) <= MOST_LEFT_OVER)))
        .findFirst();
  }

  /** Returns R. */
  DMatrixRMaj root() {
    DMatrixRMaj root = new DMatrixRMaj(size, rank);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < rank; k++) {
        root.set(i, k, scale[i] * rows[i][k]);
      }
    }
    return root;
  }

  /** Returns R⁻ᵀ, the root of the inverse of a matrix of full rank. */
  DMatrixRMaj inverseRoot() {
    double[] lower = new double[size * size];
    for (int k = 0; k < size; k++) {
      System.arraycopy(rows[order[k]], 0, lower, k * size, k + 1);
    }
    TriangularSolver_DDRM.invertLower(lower, size);
    DMatrixRMaj root = new DMatrixRMaj(size, size);
    for (int k = 0; k < size; k++) {
      for (int column = k; column < size; column++) {
        root.set(order[k], column, lower[column * size + k] / scale[order[k]]);
      }
    }
    return root;
  }

  private double choosePivot(double[] remaining) {
    for (int k = rank + 1; k < size; k++) {
      if (remaining[order[k]] > remaining[order[rank]]) {
        int better = order[k];
        order[k] = order[rank];
        order[rank] = better;
      }
    }
    return remaining[order[rank]];
  }

  private void eliminate(double[] remaining) {
    int pivot = order[rank];
    double root = Math.sqrt(remaining[pivot]);
    for (int k = rank + 1; k < size; k++) {
      int i = order[k];
      if (scale[i] > 0) {
        rows[i][rank] = residue(i, pivot) / root;
        remaining[i] -= rows[i][rank] * rows[i][rank];
      }
    }
    rows[pivot][rank++] = root;
  }

  /** Returns what the columns so far leave of a scaled entry. */
  private double residue(int i, int j) {
    double sum = matrix.get(i, j) / scale[i] / scale[j];
    double[] first = rows[i];
    double[] second = rows[j];
    for (int k = 0; k < rank; k++) {
      sum -= first[k] * second[k];
    }
    return sum;
  }
}
