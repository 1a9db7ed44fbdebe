package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.QuadraticForm;

/** The residual rigid response, ZPA · static − Σ Rⱼ · ZPA / Saⱼ, added to any rule by SRSS. */
final class MissingMass {
  static final String HELD_ALREADY =
      "the rule already holds the missing mass, so --missing-mass adds nothing to it";

  private MissingMass() {}

  static ModalCombination addTo(ModalCombination rule, ModalContext context) {
    if (rule.usesStatic()) {
      context.notes().assume(HELD_ALREADY);
      return rule;
    }
    double[] weights = weights(context);
    if (rule instanceof QuadraticForm form) {
      return form.plusSquare(weights, 1);
    }
    return new ModalCombination() {
      @Override
      public double peak(double[] modalPeaks, double staticPeak) {
        double residual = staticPeak;
        for (int j = 0; j < weights.length; j++) {
          residual += weights[j] * modalPeaks[j];
        }
        double modal = rule.peak(modalPeaks, 0);
        // A faulty rule's negative peak must reach the engine's check.
        return modal < 0 ? modal : Math.hypot(modal, residual);
      }

      @Override
      public boolean usesStatic() {
        return true;
      }
    };
  }

  private static double[] weights(ModalContext context) {
    try {
      double zpa = context.zeroPeriodAcceleration();
      return Arrays.stream(context.accelerations()).map(sa -> -zpa / sa).toArray();
    } catch (InputException lacking) {
      throw new InputException("with --missing-mass, " + lacking.getMessage(), lacking);
    }
  }
}
