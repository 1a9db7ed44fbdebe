package org.modecomb.rules.modal.guptacordero;

import java.util.Arrays;
import java.util.List;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/**
 * Gupta and Cordero split each mode into a rigid part, which follows the ground, and a damped
 * periodic part. The constants were fitted to ten records at 1 to 7 % damping. The matrix can be
 * indefinite.
 */
public final class GuptaCordero implements QuadraticRule {
  private static final double LEAST_FITTED = 0.01;

  /** Above this damping, equation 12 can also lack a real root. */
  private static final double MOST_FITTED = 0.07;

  /** Equation 13 takes the logarithm of the damping, so it cannot follow it to zero. */
  private static final double LEAST_EXTRAPOLATED = 0.001;

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "gupta-cordero",
        "Rigid and damped periodic parts",
        "Gupta, A. K. and Cordero, K. (1981), Combination of modal responses, 6th "
            + "International Conference on Structural Mechanics in Reactor Technology, equations "
            + "8 to 13");
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    List<Mode> modes = context.modes();
    warnOutsideTheFit(modes, context.notes());
    double[] rigid = modes.stream().mapToDouble(GuptaCordero::rigidFraction).toArray();
    double[] periodic = Arrays.stream(rigid).map(alpha -> Math.sqrt(1 - alpha * alpha)).toArray();
    // Equation 10.
    return QuadraticForm.symmetric(
        modes.size(),
        (i, j) ->
            rigid[i] * rigid[j]
                + periodic[i] * periodic[j] * periodicCorrelation(modes.get(i), modes.get(j)));
  }

  /** Equations 8 and 9, at the pair's mean damping. */
  private static double periodicCorrelation(Mode first, Mode second) {
    double f1 = first.frequency();
    double f2 = second.frequency();
    double zeta = (first.damping() + second.damping()) / 2;
    double c = Math.max(0, 1 - 3 * zeta) * Math.max(0, 0.036 - Math.abs(f2 * f2 - f1 * f1));
    double detuning = (f2 - f1) / (zeta * (f2 + f1) + c);
    return 1 / (1 + detuning * detuning);
  }

  /**
   * Returns α: the larger root of equation 12, (α + 0.1)(α − m ln f + a) = b, within its limits.
   */
  static double rigidFraction(Mode mode) {
    double zeta = Math.max(LEAST_EXTRAPOLATED, Math.min(MOST_FITTED, mode.damping()));
    // Equation 13.
    double m = 0.07373 * Math.log(17.34 / zeta);
    double a = -0.3437 * Math.log(7.594 * zeta);
    double b = -0.03237 * Math.log(14.28 * zeta);

    double asymptote = m * Math.log(mode.frequency()) - a;
    double gap = asymptote + 0.1;
    double alpha = (asymptote - 0.1 + Math.sqrt(gap * gap + 4 * b)) / 2;
    return Math.max(-0.1, Math.min(1, alpha));
  }

  private static void warnOutsideTheFit(List<Mode> modes, Notes notes) {
    String fit = "the rigid fraction was fitted for damping from 1 to 7 %; ";
    if (modes.stream().anyMatch(mode -> mode.damping() > MOST_FITTED + 1e-12)) {
      notes.warn(fit + "modes with more take the constants for 7 %");
    }
    if (modes.stream().anyMatch(mode -> mode.damping() < LEAST_FITTED - 1e-12)) {
      notes.warn(fit + "for modes with less it is extrapolated, as far as 0.1 %");
    }
  }
}
