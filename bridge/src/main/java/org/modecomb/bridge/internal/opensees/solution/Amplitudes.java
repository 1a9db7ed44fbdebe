package org.modecomb.bridge.internal.opensees.solution;

import java.util.SplittableRandom;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.LengthUnit;

/**
 * How hard to push: gently enough to stay elastic and on the tangent, yet far above round-off. The
 * figures are physical, so they suit any units.
 */
public record Amplitudes(Nodes nodes, double gravity) {
  private static final double SHARE_OF_G = 1e-4;
  private static final double LEAST_METRES = 1e-8;
  private static final double MOST_METRES = 1e-6;

  public double metre() {
    return gravity / LengthUnit.STANDARD_GRAVITY;
  }

  double acceleration() {
    return SHARE_OF_G * gravity;
  }

  /** Returns the fraction to apply of a load that gives about this motion, at this frequency. */
  double fraction(double[] motion, double omega) {
    double metres = acceleration() / (omega * omega) / metre();
    double peak = 0;
    for (int dof = 0; dof < motion.length; dof++) {
      peak = Math.max(peak, Math.abs(motion[dof]) / (nodes.isTranslation(dof) ? metre() : 1));
    }
    return Math.max(LEAST_METRES, Math.min(MOST_METRES, metres)) / peak;
  }

  /** Returns a force as large as any of a load's, with moments counted over a metre. */
  double force(double[] load) {
    return nodes
        .dofs()
        .mapToDouble(dof -> Math.abs(load[dof]) / (nodes.isTranslation(dof) ? 1 : metre()))
        .max()
        .orElse(0);
  }

  /** Returns a load that moves every mass, no two of them alike. */
  double[] stirring(SparseMatrix mass) {
    SplittableRandom random = new SplittableRandom(2);
    double[] accelerations = new double[nodes.dofCount()];
    for (int dof = 0; dof < accelerations.length; dof++) {
      accelerations[dof] =
          random.nextDouble() * acceleration() / (nodes.isTranslation(dof) ? 1 : metre());
    }
    return mass.times(accelerations);
  }
}
