package org.modecomb.bridge.internal.opensees.solution;

import java.util.Comparator;
import java.util.SplittableRandom;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.LengthUnit;

/**
 * How hard to push: gently enough to stay elastic and on the tangent, yet far above round-off. The
 * figures are physical, so they suit any units. A radian counts as a metre.
 */
public record Amplitudes(Nodes nodes, double gravity) {
  private static final double SHARE_OF_G = 1e-4;
  private static final double LEAST_METRES = 1e-8;
  private static final double MOST_METRES = 1e-6;

  /** Returns a metre in the model's unit. */
  public double metre() {
    return gravity / LengthUnit.STANDARD_GRAVITY;
  }

  /** Returns the motion of a DOF that counts as a metre. */
  double unit(int dof) {
    return nodes.isTranslation(dof) ? metre() : 1;
  }

  /** Returns the largest of a motion's components, in metres. */
  double metres(double[] motion) {
    double peak = 0;
    for (int dof = 0; dof < motion.length; dof++) {
      peak = Math.max(peak, Math.abs(motion[dof]) / unit(dof));
    }
    return peak;
  }

  /** Returns the DOF that moves most. */
  int furthest(double[] motion) {
    return nodes
        .dofs()
        .boxed()
        .max(Comparator.comparingDouble(dof -> Math.abs(motion[dof]) / unit(dof)))
        .orElseThrow();
  }

  /** Returns the largest of a load's forces, with each moment as a force at an arm of a metre. */
  double force(double[] load) {
    double peak = 0;
    for (int dof = 0; dof < load.length; dof++) {
      peak = Math.max(peak, Math.abs(load[dof]) * unit(dof));
    }
    return peak / metre();
  }

  /** Returns the fraction to apply of the inertia forces that give this shape at this frequency. */
  double fraction(double[] shape, double omega) {
    return gentle(SHARE_OF_G * LengthUnit.STANDARD_GRAVITY / (omega * omega)) / metres(shape);
  }

  /** Returns the factor that brings a motion into the gentle range, which is 1 if it is in it. */
  double adjustment(double[] motion) {
    double metres = metres(motion);
    return metres > 0 ? gentle(metres) / metres : 1;
  }

  private static double gentle(double metres) {
    return Math.max(LEAST_METRES, Math.min(MOST_METRES, metres));
  }

  /** Returns a small load that moves every mass, no two of them alike. */
  double[] stirring(SparseMatrix mass) {
    SplittableRandom random = new SplittableRandom(2);
    double acceleration = SHARE_OF_G * LengthUnit.STANDARD_GRAVITY;
    return mass.times(
        nodes.dofs().mapToDouble(dof -> random.nextDouble() * acceleration * unit(dof)).toArray());
  }
}
