package org.modecomb.engine.internal.kernel;

import org.modecomb.spi.CancelledException;
import org.modecomb.spi.QuadraticForm;

/**
 * The symmetric matrix of a quadratic form in the rows of a block: Σₐ Σᵦ entry(a, b) zₐ zᵦ, where
 * zₐ = scales[a] · block[rows[a]].
 *
 * <p>The scales bring the entries to order 1, so ‖z‖² measures the round-off. Rows go in order of
 * frequency, which makes the matrix smooth away from its diagonal.
 */
public record ScaledMatrix(int[] rows, double[] scales, QuadraticForm.Entries entries) {
  int size() {
    return rows.length;
  }

  double at(int a, int b) {
    return entries.at(a, b);
  }

  boolean isDiagonal() {
    for (int a = 1; a < size(); a++) {
      CancelledException.check();
      for (int b = 0; b < a; b++) {
        if (at(a, b) != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
