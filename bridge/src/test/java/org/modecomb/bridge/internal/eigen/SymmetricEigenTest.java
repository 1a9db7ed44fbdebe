package org.modecomb.bridge.internal.eigen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modecomb.bridge.internal.matrix.Vectors;

/** Orthonormal vectors with A v = λ v prove a decomposition, so no other reference is needed. */
class SymmetricEigenTest {
  /** Matrices that have troubled tridiagonal solvers. */
  enum Kind {
    RANDOM,
    GRADED,
    RANK_ONE,
    DIAGONAL_WITH_REPEATS,
    SECOND_DIFFERENCE,
    GLUED_WILKINSON,
    NEARLY_IDENTITY,
    ZERO;

    double entry(int i, int j, Random random) {
      return switch (this) {
        case RANDOM -> 1e90 * random.nextGaussian();
        case GRADED -> random.nextGaussian() * Math.pow(0.3, i + j);
        case RANK_ONE -> 1;
        case DIAGONAL_WITH_REPEATS -> i == j ? random.nextInt(3) : 0;
        case SECOND_DIFFERENCE -> i == j ? 2 : i == j + 1 ? -1 : 0;
        case GLUED_WILKINSON ->
            i == j ? Math.abs(i % 21 - 10) : i > j + 1 ? 0 : i % 21 == 0 ? 1e-12 : 1;
        case NEARLY_IDENTITY -> (i == j ? 1 : 0) + 1e-15 * random.nextGaussian();
        case ZERO -> 0;
      };
    }
  }

  @Property(tries = 120, seed = "1")
  void decomposesAnyMatrix(
      @ForAll Kind kind, @ForAll @IntRange(min = 1, max = 200) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrix = new double[size][size];
    double[][] lower = new double[size][];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = kind.entry(i, j, random);
        matrix[j][i] = matrix[i][j];
      }
      lower[i] = Arrays.copyOf(matrix[i], i + 1);
    }
    SymmetricEigen eigen = new SymmetricEigen(lower, StripAlgebra.forSize(size));
    double[] values = eigen.values();
    List<double[]> strips = eigen.vectors(size);
    double[][] vectors = new double[size][];
    Arrays.setAll(vectors, j -> StripAlgebra.column(strips, j, size));
    double residual = 0;
    double overlap = 0;
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        residual =
            Math.max(
                residual, Math.abs(Vectors.dot(matrix[i], vectors[j]) - values[j] * vectors[j][i]));
        overlap =
            Math.max(overlap, Math.abs(Vectors.dot(vectors[i], vectors[j]) - (i == j ? 1 : 0)));
      }
    }
    assertThat(Vectors.times(-1, values)).isSorted();
    assertThat(residual).isLessThanOrEqualTo(2e-14 * Vectors.peak(values));
    assertThat(overlap).isLessThan(2e-14);
  }
}
