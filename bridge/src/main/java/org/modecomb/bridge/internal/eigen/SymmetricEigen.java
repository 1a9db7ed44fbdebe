package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * The eigenpairs of a dense symmetric matrix, by {@link Tridiagonalisation} and {@link
 * DivideAndConquer}. EJML's own solver has no vector loops, and falls far behind on large matrices.
 */
final class SymmetricEigen {
  /** Strips that are reflected together, so that the reflections are read once for them all. */
  private static final int GROUP = 4;

  private final StripAlgebra algebra;
  private final Tridiagonalisation reduction;
  private final double scale;

  /** Those of the tridiagonal matrix, largest first. */
  private final List<Eigenpair> pairs;

  /** Takes over the lower triangle of a matrix, whose row i has i + 1 entries. */
  SymmetricEigen(double[][] lower, StripAlgebra algebra) {
    this.algebra = algebra;
    // A power of two keeps squares in range without changing a digit.
    int exponent =
        Math.getExponent(Arrays.stream(lower).mapToDouble(Vectors::peak).max().orElse(1));
    scale = Math.scalb(1.0, Math.max(exponent, Double.MIN_EXPONENT));
    Arrays.setAll(lower, i -> Vectors.times(1 / scale, lower[i]));
    reduction = new Tridiagonalisation(lower, algebra);
    pairs =
        DivideAndConquer.solve(reduction.diagonal, reduction.offDiagonal, algebra).stream()
            .sorted(Comparator.comparingDouble(pair -> -pair.value()))
            .toList();
  }

  /** Returns the eigenvalues, largest first. */
  double[] values() {
    return pairs.stream().mapToDouble(pair -> scale * pair.value()).toArray();
  }

  /** Returns strips of the eigenvectors of so many of the largest eigenvalues. */
  List<double[]> vectors(int count) {
    List<double[]> strips =
        StripAlgebra.pack(pairs.stream().limit(count).map(Eigenpair::vector).toList());
    algebra.inParallel(
        (strips.size() + GROUP - 1) / GROUP,
        task ->
            reduction.multiply(
                strips.subList(task * GROUP, Math.min((task + 1) * GROUP, strips.size()))));
    return strips;
  }
}
