package org.modecomb.bridge.internal.opensees;

import java.util.Arrays;
import java.util.List;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;

/**
 * The lowest modes, mass-normalised.
 *
 * @param all whether the model has no more
 */
record Shapes(double[] omega, List<double[]> vectors, boolean all) {
  static double omega(double eigenvalue, int mode) {
    if (!(eigenvalue > 0 && Double.isFinite(eigenvalue))) {
      throw new InputException(
          "mode "
              + (mode + 1)
              + " has the eigenvalue "
              + Digits.brief(eigenvalue)
              + ", so the model is unrestrained or unstable. "
              + BaseState.UNSTABLE);
    }
    return Math.sqrt(eigenvalue);
  }

  Shapes first(int count) {
    return new Shapes(
        Arrays.copyOf(omega, count), vectors.subList(0, count), all && count == omega.length);
  }

  /** Returns Γ = φᵀ M ι for each mode. */
  double[] participation(double[] inertia) {
    return vectors.stream().mapToDouble(shape -> Vectors.dot(shape, inertia)).toArray();
  }
}
