package org.modecomb.bridge.internal.matrix;

import java.util.function.UnaryOperator;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/**
 * Finds the accelerations that have given inertia forces, M a = f, by conjugate gradients. A mass
 * matrix is close to its diagonal, so few steps are needed, and one for lumped mass.
 */
public final class MassSolver {
  private static final double TOLERANCE = 1e-24;
  private static final int MOST_ITERATIONS = 5_000;

  private MassSolver() {}

  /**
   * Returns a.
   *
   * @param times multiplies by M
   * @param diagonal of M, or of its size. A DOF where it is 0 is left at 0
   */
  public static double[] solve(UnaryOperator<double[]> times, double[] diagonal, double[] forces) {
    double[] solution = new double[forces.length];
    double[] residual = forces.clone();
    double[] direction = divided(residual, diagonal);
    double size = Vectors.dot(residual, direction);
    double enough = TOLERANCE * size;
    for (int i = 0; size > enough; i++) {
      CancelledException.check();
      if (i == MOST_ITERATIONS) {
        throw new InputException("the model's mass matrix is not positive: check its masses");
      }
      double[] image = times.apply(direction);
      double step = size / Vectors.dot(direction, image);
      Vectors.add(solution, step, direction);
      Vectors.add(residual, -step, image);
      double[] next = divided(residual, diagonal);
      double nextSize = Vectors.dot(residual, next);
      Vectors.add(next, nextSize / size, direction);
      direction = next;
      size = nextSize;
    }
    return solution;
  }

  private static double[] divided(double[] vector, double[] diagonal) {
    double[] quotient = new double[vector.length];
    for (int dof = 0; dof < quotient.length; dof++) {
      quotient[dof] = diagonal[dof] > 0 ? vector[dof] / diagonal[dof] : 0;
    }
    return quotient;
  }
}
