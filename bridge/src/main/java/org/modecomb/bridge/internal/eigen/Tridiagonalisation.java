package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.CancelledException;

/**
 * A = Q T Qᵀ with T tridiagonal. Q is a product of Householder reflections I − u uᵀ, with uᵀu = 2,
 * which clear A's rows from the last one up.
 */
final class Tridiagonalisation {
  /** In a matrix whose largest entry is about 1, a row shorter than this is already clear. */
  private static final double NEGLIGIBLE = 1e-100;

  final double[] diagonal;

  /** Entry i couples the rows i and i + 1. */
  final double[] offDiagonal;

  private final StripAlgebra algebra;
  private final List<Reflections> reflections = new ArrayList<>();

  /**
   * Up to eight reflections in turn, as the one matrix I + Z Uᵀ. Q is the product of the
   * transposes.
   *
   * @param rows how many rows they touch
   */
  private record Reflections(double[] u, double[] z, int rows) {}

  /** Takes over the lower triangle of A. */
  Tridiagonalisation(double[][] lower, StripAlgebra algebra) {
    this.algebra = algebra;
    int size = lower.length;
    diagonal = new double[size];
    offDiagonal = new double[size];
    // Each reflection changes A by −(v wᵀ + w vᵀ). That is put off until the next pass over A.
    double[] v = new double[size];
    double[] w = new double[size];
    double[] none = new double[size];
    List<double[]> pending = new ArrayList<>();
    for (int i = size - 1; i >= 0; i--) {
      CancelledException.check();
      updateAndMultiply(lower, i, i + 1, v, w, none);
      diagonal[i] = lower[i][i];
      if (i > 0) {
        double[] u = Arrays.copyOf(lower[i], size);
        u[i] = 0;
        offDiagonal[i - 1] = makeReflection(u, i - 1);
        w = updateAndMultiply(lower, 0, i, v, w, u);
        Vectors.add(w, -Vectors.dot(u, w) / 2, u);
        v = u;
        pending.add(u);
        if (pending.size() == WIDTH || i == 1) {
          reflections.add(combine(pending, i + pending.size() - 1));
          pending.clear();
        }
      }
    }
  }

  /** Replaces B by Q B. */
  void multiply(List<double[]> strips) {
    double[] block = new double[WIDTH * WIDTH];
    for (int k = reflections.size() - 1; k >= 0; k--) {
      CancelledException.check();
      Reflections next = reflections.get(k);
      for (double[] strip : strips) {
        Arrays.fill(block, 0);
        algebra.addTransposedProduct(next.z(), strip, block, next.rows());
        algebra.addProduct(next.u(), block, strip, next.rows());
      }
    }
  }

  /** Turns a row into the u that reflects it onto its last entry, and returns that entry. */
  private static double makeReflection(double[] row, int last) {
    double length = Math.copySign(Vectors.length(row), row[last]);
    double factor =
        Math.abs(length) < NEGLIGIBLE ? 0 : 1 / Math.sqrt(length * (length + row[last]));
    row[last] += length;
    for (int j = 0; j <= last; j++) {
      row[j] *= factor;
    }
    return -length;
  }

  /** Does A −= v wᵀ + w vᵀ on some rows, and returns their part of A u. */
  private double[] updateAndMultiply(
      double[][] lower, int from, int to, double[] v, double[] w, double[] u) {
    double[] product = new double[u.length];
    algebra.kernels.updateAndMultiply(lower, from, to, v, w, u, product);
    return product;
  }

  /** Reflection j takes off uⱼ cⱼ, where cⱼ = uⱼᵀ B − Σ (uⱼᵀ uₖ) cₖ over those before it. */
  private Reflections combine(List<double[]> vectors, int rows) {
    double[] u =
        StripAlgebra.pack(vectors.stream().map(v -> Arrays.copyOf(v, rows)).toList()).get(0);
    DMatrixRMaj triangle = new DMatrixRMaj(WIDTH, WIDTH);
    algebra.addTransposedProduct(u, u, triangle.data, rows);
    for (int j = 0; j < WIDTH; j++) {
      Arrays.fill(triangle.data, j * WIDTH + j, (j + 1) * WIDTH, 0);
      triangle.set(j, j, 1);
    }
    TriangularSolver_DDRM.invertLower(triangle.data, WIDTH);
    double[] z = new double[u.length];
    algebra.addProduct(u, Vectors.times(-1, triangle.data), z, rows);
    return new Reflections(u, z, rows);
  }
}
