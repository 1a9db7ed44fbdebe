package org.modecomb.spi;

import java.util.Arrays;
import java.util.List;

/**
 * The inertial response to one support, as the modal rule divides it into two parts.
 *
 * <p>The <i>rigid part</i> is in phase with the support, so it adds to other supports' with its
 * sign. It is the missing mass, with whatever else the rule adds to that. The <i>periodic part</i>
 * is what the rule combines mode by mode.
 *
 * <p>A quadratic rule that reads the static response shows the division in its matrix: completing
 * the square in the static response gives Q = P + w wᵀ. Then w weighs the rigid part, and √Pⱼⱼ is
 * the periodic share of mode j. For Regulatory Guide 1.92's method A, that share is √(1 − αⱼ²). So
 * each support's modes are divided by its own spectrum, even within a group.
 */
final class ShakenSupport {
  /** Keeps the periodic share of a rigid mode above zero, so that P can be divided by it. */
  private static final double LEAST_SQUARE = 1e-16;

  final SupportMotion motion;
  final ModalCombination rule;

  /** Turns each mode's row into its modal peak: Γ Sa / ω². */
  final double[] gains;

  /** The periodic share of each modal peak. */
  final double[] shares;

  /** The weight of each row in the rigid part. */
  final double[] rigid;

  private final SupportContext context;
  private final double[] w;

  ShakenSupport(SupportMotion motion, ModalCombination rule, SupportContext context) {
    this.motion = motion;
    this.rule = rule;
    this.context = context;
    int count = context.modes().size();
    gains = context.gains(motion);
    shares = new double[count];
    w = new double[count + 1];
    if (isQuadratic() && rule.usesStatic()) {
      QuadraticForm form = (QuadraticForm) rule;
      Arrays.setAll(w, j -> form.coefficient(count, j) / Math.sqrt(form.coefficient(count, count)));
      rigid = new double[context.rowCount()];
      Arrays.setAll(rigid, row -> row < count ? w[row] * gains[row] : 0);
      rigid[context.inertiaRow(motion)] = w[count] * zeroPeriodAcceleration();
    } else {
      rigid =
          context.addsMissingMass() && !rule.usesStatic()
              ? missingMass()
              : new double[context.rowCount()];
    }
    Arrays.setAll(
        shares, j -> isQuadratic() ? Math.sqrt(Math.abs(periodic(j, j)) + LEAST_SQUARE) : 1);
  }

  /** Returns whether the rule is a matrix that can be divided as above. */
  boolean isQuadratic() {
    return rule instanceof QuadraticForm form
        && (!form.usesStatic() || form.coefficient(form.modeCount(), form.modeCount()) > 0);
  }

  /** Returns Pᵢⱼ. */
  double periodic(int i, int j) {
    return ((QuadraticForm) rule).coefficient(i, j) - w[i] * w[j];
  }

  /** Returns the weight of each row in the missing mass, ZPA (b − Σ rⱼ Γⱼ / ωⱼ²). */
  double[] missingMass() {
    List<Mode> modes = context.modes();
    double zpa = zeroPeriodAcceleration();
    double[] weights = new double[context.rowCount()];
    for (int j = 0; j < modes.size(); j++) {
      weights[j] = -zpa * motion.participation(j) / Math.pow(modes.get(j).omega(), 2);
    }
    weights[context.inertiaRow(motion)] = zpa;
    return weights;
  }

  /** Returns the sum of the squares of the modes' base shears, by which supports are ranked. */
  double strength() {
    double sum = 0;
    for (int j = 0; j < gains.length; j++) {
      sum +=
          Math.pow(
              gains[j] * Math.pow(context.modes().get(j).omega(), 2) * motion.participation(j), 2);
    }
    return sum;
  }

  private double zeroPeriodAcceleration() {
    return context.gravity() * motion.zeroPeriodAcceleration(context.spectrumNotes());
  }
}
