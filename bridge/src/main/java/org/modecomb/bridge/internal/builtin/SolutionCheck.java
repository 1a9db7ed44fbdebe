package org.modecomb.bridge.internal.builtin;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.eigen.SingularStiffnessException;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.Notes;

/** Checks that modes can be believed. */
final class SolutionCheck {
  private static final double EPSILON = Math.ulp(1.0);
  private static final double TOLERANCE = 1e-5;
  private static final double LONGEST_PERIOD = 100;

  private SolutionCheck() {}

  /** Refuses or warns when a mode's stiffness is what is left after far larger terms cancel. */
  static void conditioning(LinearStructure structure, ModalSolution solution, Notes notes) {
    double[] diagonal = structure.stiffness().diagonal();
    for (int j = 0; j < solution.omega().length; j++) {
      double[] shape = solution.shapes()[j];
      double error = roundOff(diagonal, shape, solution.omega()[j]);
      if (error > TOLERANCE) {
        int dof =
            IntStream.range(0, shape.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> diagonal[i] * shape[i] * shape[i]))
                .orElseThrow();
        if (error > 0.01) {
          throw new SingularStiffnessException(dof, structure.dofName().apply(dof));
        }
        notes.warn(
            "the stiffness matrix is nearly singular around "
                + structure.dofName().apply(dof)
                + ": round-off may change mode "
                + (j + 1)
                + " by "
                + Digits.significant(100 * error, 1)
                + " %. Soften any nearly rigid springs, and check the supports");
        return;
      }
    }
  }

  /** Checks another solver's work: φᵀ M φ = 1 and φᵀ K φ = ω² for each mode. */
  static void equations(LinearStructure structure, ModalSolution solution) {
    double[] diagonal = structure.stiffness().diagonal();
    for (int j = 0; j < solution.omega().length; j++) {
      double[] shape = solution.shapes()[j];
      double omega = solution.omega()[j];
      double mass = Vectors.dot(shape, structure.mass().times(shape));
      double stiffness = Vectors.dot(shape, structure.stiffness().times(shape)) / (omega * omega);
      double allowed = TOLERANCE + 10 * roundOff(diagonal, shape, omega);
      if (!(Math.abs(mass - 1) <= TOLERANCE && Math.abs(stiffness - 1) <= allowed)) {
        throw new FailureException(
            "the solver's mode "
                + (j + 1)
                + " is not a mass-normalised mode of the model: its generalised mass is "
                + Digits.significant(mass, 7)
                + " and its stiffness "
                + Digits.significant(stiffness, 7)
                + " times omega squared");
      }
    }
  }

  static void period(ModalSolution solution, Notes notes) {
    double period = 2 * Math.PI / solution.omega()[0];
    if (period > LONGEST_PERIOD) {
      notes.warn(
          "the first period is "
              + Digits.brief(period)
              + " s: check the supports, and that mass is in force × s² / length and not a weight");
    }
  }

  /** Returns the relative change in ω² that rounding K's entries can make. */
  private static double roundOff(double[] diagonal, double[] shape, double omega) {
    double sum = 0;
    for (int i = 0; i < shape.length; i++) {
      sum += diagonal[i] * shape[i] * shape[i];
    }
    return EPSILON * sum / (omega * omega);
  }
}
