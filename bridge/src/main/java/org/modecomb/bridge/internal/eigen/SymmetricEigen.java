package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * A = U Λ Uᵀ for a dense symmetric A, by Householder's reduction and the implicit QL method (Golub
 * and Van Loan's section 8.3). U is never formed: it is kept as its reflections and rotations, and
 * is applied to whatever rows the caller needs.
 */
final class SymmetricEigen {
  /** Strips that are transformed together, so that the reflections are read once for them all. */
  private static final int GROUP = 4;

  private final StripAlgebra algebra;
  private final Tridiagonalisation reduction;
  private final QlIteration iteration;
  private final double scale;

  /** The eigenvalues' positions in the iteration, largest first. */
  private final int[] descending;

  /** Takes over the lower triangle of A, whose row i has i + 1 entries. */
  SymmetricEigen(double[][] lower, StripAlgebra algebra) {
    this.algebra = algebra;
    // A power of two keeps squares in range without changing a digit.
    int exponent =
        Math.getExponent(Arrays.stream(lower).mapToDouble(Vectors::peak).max().orElse(1));
    scale = Math.scalb(1.0, Math.max(exponent, Double.MIN_EXPONENT));
    Arrays.setAll(lower, i -> Vectors.times(1 / scale, lower[i]));
    reduction = new Tridiagonalisation(lower, algebra);
    iteration = new QlIteration(reduction.diagonal, reduction.offDiagonal);
    descending =
        IntStream.range(0, lower.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -iteration.values[i]))
            .mapToInt(i -> i)
            .toArray();
  }

  /** Returns the eigenvalues, largest first. */
  double[] values() {
    return Arrays.stream(descending).mapToDouble(i -> scale * iteration.values[i]).toArray();
  }

  /** Replaces B by Uᵀ B, whose row j belongs to the j-th largest eigenvalue. */
  void transform(List<double[]> strips) {
    algebra.inParallel(
        (strips.size() + GROUP - 1) / GROUP,
        task -> {
          List<double[]> group =
              strips.subList(task * GROUP, Math.min((task + 1) * GROUP, strips.size()));
          reduction.reflect(group);
          iteration.rotate(group, algebra.kernels);
          group.forEach(this::sortRows);
        });
  }

  private void sortRows(double[] strip) {
    double[] unsorted = strip.clone();
    for (int j = 0; j < descending.length; j++) {
      System.arraycopy(unsorted, descending[j] * WIDTH, strip, j * WIDTH, WIDTH);
    }
  }
}
