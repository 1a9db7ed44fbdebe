package org.modecomb.bridge.internal.opensees.solution;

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
public record ModeShapes(double[] omega, List<double[]> vectors, boolean all) {
  public static double omega(double eigenvalue, int mode) {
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

  ModeShapes first(int count) {
    return new ModeShapes(
        Arrays.copyOf(omega, count), vectors.subList(0, count), all && count == omega.length);
  }

  /** Returns Γ = φᵀ M ι for each mode. */
  public double[] participation(double[] inertia) {
    return vectors.stream().mapToDouble(shape -> Vectors.dot(shape, inertia)).toArray();
  }
}
