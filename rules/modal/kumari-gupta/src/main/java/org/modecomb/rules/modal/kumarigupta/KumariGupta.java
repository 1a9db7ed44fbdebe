package org.modecomb.rules.modal.kumarigupta;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.RuleInfo;

/**
 * Kumari and Gupta's rule for peak absolute accelerations.
 *
 * <p>a² = ι² PGA² + 2ι Σ pⱼ (PSAⱼ² − PRSAⱼ²) + max(0, ra²), where p = φΓ, and ι is 1 along the
 * excitation and 0 across it. A modal peak is pⱼ PSAⱼ and the static peak is ι PGA. The rule
 * overestimates where the fundamental period is below the ground motion's mean period.
 */
public final class KumariGupta implements CombinationRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "kumari-gupta",
        "Peak floor accelerations",
        "Kumari and Gupta, A modal combination rule for peak floor accelerations in multistoried buildings, equations 15 to 22",
        Parameter.choice("variant", "equation 18, 21 or 22", "full", "quasi-srss", "srss")
            .byDefault("full"),
        Parameter.number("tc", "mean period of the ground motion in s; from the spectrum if absent")
            .positive()
            .optional());
  }

  @Override
  public boolean appliesTo(ResponseKind kind) {
    return kind == ResponseKind.ACCELERATION;
  }

  @Override
  public ModalCombination prepare(ModalContext context) {
    List<Mode> modes = context.modes();
    double[] psa = context.accelerations();
    double pga = context.zeroPeriodAcceleration();
    if (!(pga > 0)) {
      throw new InputException(
          "kumari-gupta needs a positive zero-period acceleration: correct the spectrum");
    }
    double tc = GroundMotion.meanPeriod(context, "tc");
    warnOutsideRange(context, tc);
    String variant = context.arguments().text("variant");

    double[] prsa2 = new double[psa.length];
    double[] withGround = new double[psa.length];
    for (int j = 0; j < psa.length; j++) {
      // Equation 15. A mode that lies on Tc is not above it, whatever the round-off.
      double sign = modes.get(j).period() <= tc * (1 + 1e-12) ? -1 : 1;
      prsa2[j] = Math.max(0, psa[j] * psa[j] + sign * pga * pga);
      // The middle term of equation 18, which equations 21 and 22 drop.
      withGround[j] =
          variant.equals("full") ? 2 * (psa[j] * psa[j] - prsa2[j]) / (psa[j] * pga) : 0;
    }
    return new FloorAcceleration(
        withGround,
        variant.equals("srss") ? uncorrelated(psa, prsa2) : correlated(modes, psa, prsa2));
  }

  /** Returns ra² of equation 22. */
  private static ToDoubleFunction<double[]> uncorrelated(double[] psa, double[] prsa2) {
    double[] weight =
        IntStream.range(0, psa.length).mapToDouble(j -> prsa2[j] / (psa[j] * psa[j])).toArray();
    return peaks -> {
      double sum = 0;
      for (int j = 0; j < peaks.length; j++) {
        sum += weight[j] * peaks[j] * peaks[j];
      }
      return sum;
    };
  }

  /** Returns ra² of equation 20. */
  private static ToDoubleFunction<double[]> correlated(
      List<Mode> modes, double[] psa, double[] prsa2) {
    QuadraticForm form =
        QuadraticForm.of(
            psa.length,
            (j, k) ->
                pair(modes.get(j), modes.get(k), psa[j] * psa[j], prsa2[j]) / (psa[j] * psa[k]));
    return peaks -> Math.max(0, form.square(peaks, 0));
  }

  /**
   * Returns D PSAⱼ² + (C − D) PRSAⱼ². Equations 6 to 8 give C and D as 0/0 for repeated modes, so
   * their common factor is cancelled here. This C is not Sadhu and Gupta's.
   */
  static double pair(Mode j, Mode k, double psa2, double prsa2) {
    double ratio = k.omega() / j.omega();
    if (j.damping() == 0 && k.damping() == 0 && Math.abs(ratio - 1) < 1e-9) {
      return prsa2; // The same oscillator twice: C = 1 and D = 0.
    }
    double detuning = 1 - ratio * ratio;
    double coupling = 4 * ratio * (k.damping() + j.damping() * ratio);
    double n = detuning * detuning + coupling * (j.damping() + k.damping() * ratio);
    double c = 2 * j.damping() * coupling / n;
    double d = -2 * detuning / n;
    return d * psa2 + (c - d) * prsa2;
  }

  private static void warnOutsideRange(ModalContext context, double tc) {
    double fundamental = context.significantModes().get(0).period();
    if (fundamental < tc) {
      context
          .notes()
          .warn(
              String.format(
                  Locale.ROOT,
                  "the fundamental period (%.4g s) is below the mean period tc (%.4g s), where the rule overestimates: the full variant gives a rigid building 1.73 times the peak ground acceleration",
                  fundamental,
                  tc));
    }
    if (context.modes().stream().anyMatch(mode -> mode.damping() == 0)) {
      context
          .notes()
          .warn(
              "the rule assumes a stationary response, which a mode without damping never reaches");
    }
  }
}
