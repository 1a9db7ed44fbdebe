package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.simd.StripKernels;
import org.modecomb.spi.CancelledException;

/** W = L⁻ᵀ D^(−½), from the sparse factorisation L D Lᵀ of a positive definite stiffness. */
final class CholeskyRoot implements FlexibilityRoot {
  /** A pivot below this share of its diagonal entry is round-off. */
  private static final double LEAST_PIVOT = 1e-13;

  /** A stiffness that round-off can change by this share is as good as singular. */
  private static final double MOST_ROUND_OFF = 0.01;

  private final FactorPattern pattern;
  private final StripKernels kernels;
  private final double[][] steps;
  private final double[] scales;
  private final double roundOff;

  /**
   * Takes over a factorisation.
   *
   * @param diagonal that of the stiffness, which gives each DOF's scale
   * @throws SingularStiffnessException unless the matrix is clearly positive definite
   */
  CholeskyRoot(
      SparseLdl factor,
      FactorPattern pattern,
      StripKernels kernels,
      double[] diagonal,
      IntFunction<String> dofName) {
    this.pattern = pattern;
    this.kernels = kernels;
    scales = new double[pattern.size()];
    for (int place = 0; place < scales.length; place++) {
      int dof = pattern.order[place];
      if (!(factor.pivots()[place] > LEAST_PIVOT * Math.abs(diagonal[dof]))) {
        throw new SingularStiffnessException(dof, dofName.apply(dof));
      }
      scales[place] = 1 / Math.sqrt(factor.pivots()[place]);
    }
    steps = factor.intoSubstitutionSteps();
    roundOff = roundOffOfSoftestMotion(diagonal, dofName);
  }

  /** Estimates the largest share of any motion's stiffness that round-off in K can change. */
  double roundOff() {
    return roundOff;
  }

  /**
   * In a large mechanism, round-off can leave every pivot well above zero. But the response to a
   * random load is then almost wholly the free motion, which this finds.
   */
  private double roundOffOfSoftestMotion(double[] diagonal, IntFunction<String> dofName) {
    SplittableRandom random = new SplittableRandom(1);
    double[] load = new double[diagonal.length];
    Arrays.setAll(load, dof -> random.nextDouble(-1, 1) * Math.sqrt(diagonal[dof]));
    double[] motion = displacements(load)[0];
    double work = Vectors.dot(load, motion);
    int busiest = 0;
    for (int dof = 0; dof < motion.length; dof++) {
      motion[dof] = Math.abs(motion[dof]) * Math.sqrt(diagonal[dof]);
      busiest = motion[dof] > motion[busiest] ? dof : busiest;
    }
    double share = Math.ulp(1.0) * Vectors.dot(motion, motion) / work;
    if (!(share >= 0 && share <= MOST_ROUND_OFF)) {
      throw new SingularStiffnessException(busiest, dofName.apply(busiest));
    }
    return share;
  }

  @Override
  public int[] places() {
    return pattern.place;
  }

  @Override
  public void multiply(double[] strip) {
    scale(strip);
    for (int panel = steps.length - 1; panel >= 0; panel--) {
      CancelledException.check();
      int[] rows = pattern.rows[panel];
      kernels.addTransposedProduct(steps[panel], 0, strip, rows[0], strip, rows, 0, rows.length);
    }
  }

  @Override
  public void multiplyTransposed(double[] strip) {
    for (int panel = 0; panel < steps.length; panel++) {
      CancelledException.check();
      int[] rows = pattern.rows[panel];
      kernels.addProduct(steps[panel], 0, strip, rows[0], strip, rows, 0, rows.length);
    }
    scale(strip);
  }

  private void scale(double[] strip) {
    for (int place = 0; place < scales.length; place++) {
      double scale = scales[place];
      for (int lane = 0; lane < WIDTH; lane++) {
        strip[place * WIDTH + lane] *= scale;
      }
    }
  }
}
