package org.modecomb.rules.modal.sadhugupta;

import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/**
 * Sadhu and Gupta's rule for the s-th largest peak, which does not assume white noise.
 *
 * <p>For one component, r² = Σⱼ Σq aⱼ aq δⱼq (SDⱼ/η̄)², where the modal peak is Rⱼ = aⱼ SDⱼ. Under
 * the spatial rule cqc3 this is their equation 20. The paper supports the first 10 peaks well and
 * 20 roughly. The matrix can be indefinite.
 */
public final class SadhuGupta implements QuadraticRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "sadhu-gupta",
        "Ordered peaks under any spectral shape",
        "Sadhu, A. and Gupta, V. K. (2008), A modal combination rule for ordered peak "
            + "response under multi-component ground motion, ISET Journal of Earthquake "
            + "Technology 45(3-4), 79-96, equations 19 to 22",
        Parameter.integer("order", "which peak: 1 is the largest; 1..10 gives each")
            .within(1, Double.POSITIVE_INFINITY)
            .byDefault("1"),
        Parameter.number("tc", "mean period of the ground motion in s; from the spectrum if absent")
            .positive()
            .optional(),
        Parameter.choice(
                "sv",
                "spectral velocity: a record's own, or equation 22; a record's own where there is one",
                "exact",
                "approximate")
            .optional());
  }

  @Override
  public int peakOrder(Arguments arguments) {
    return arguments.integer("order");
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    List<Mode> modes = context.modes();
    int order = peakOrder(context.arguments());
    warnOutsideRange(order, context);
    double[] psa = context.accelerations();
    double[] nu = VelocityDeviation.of(context, psa);
    double[] sd =
        IntStream.range(0, psa.length)
            .mapToDouble(j -> psa[j] / Math.pow(modes.get(j).omega(), 2))
            .toArray();
    // Equation 19, as 1/η̄.
    double share = order == 1 ? 1 : 0.4 * Math.exp(-0.25 * order) + 0.67;
    return QuadraticForm.of(
        modes.size(),
        (j, q) -> share * share * delta(modes.get(j), modes.get(q), nu[j]) * sd[j] / sd[q]);
  }

  /**
   * Equation 21: δ = C + Dν. Equations 4 to 6 give C and D as 0/0 for repeated modes, so their
   * common factor is cancelled here.
   */
  static double delta(Mode j, Mode q, double nu) {
    double r = q.omega() / j.omega();
    double zj = j.damping();
    double zq = q.damping();
    if (zj == 0 && zq == 0 && Math.abs(r - 1) < 1e-9) {
      return 1; // The same oscillator twice.
    }
    double n = (1 - r * r) * (1 - r * r) + 4 * r * (zj + zq * r) * (zq + zj * r);
    double c = 8 * zj * (zj + zq * r) / n;
    double d = -2 * (1 - r * r) / n;
    return c + d * nu;
  }

  private static void warnOutsideRange(int order, ModalContext context) {
    if (order > 20) {
      context.notes().warn("an order above 20 is outside the range that the paper studied");
    } else if (order > 10) {
      context.notes().warn("an order above 10 is only a rough estimate");
    }
    if (context.modes().stream().anyMatch(mode -> mode.damping() == 0)) {
      context
          .notes()
          .warn(
              "the rule assumes a stationary response, which a mode without damping never reaches");
    }
  }
}
