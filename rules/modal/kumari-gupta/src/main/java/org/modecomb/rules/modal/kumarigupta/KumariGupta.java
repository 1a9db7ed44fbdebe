package org.modecomb.rules.modal.kumarigupta;

import java.util.List;
import java.util.Locale;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.CompositeForm;
import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NegativeSquareException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/**
 * Kumari and Gupta's rule for peak absolute accelerations.
 *
 * <p>a² = ι² PGA² + 2ι Σ pⱼ (PSAⱼ² − PRSAⱼ²) + max(0, ra²), where p = φΓ, and ι is 1 along the
 * excitation and 0 across it. A modal peak is pⱼ PSAⱼ and the static peak is ι PGA. The rule
 * overestimates where the fundamental period is below the ground motion's mean period.
 *
 * <p>Equation 14 is the same rule before its approximations. It has a record's true spectra: ω SV
 * in place of PSA in the sums, and the relative acceleration RSA in place of PRSA.
 */
public final class KumariGupta implements CombinationRule {
  private static final String TRUE_SPECTRA = "true-spectra";

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "kumari-gupta",
        "Peak floor accelerations",
        "Kumari, R. and Gupta, V. K. (2007), A modal combination rule for peak floor "
            + "accelerations in multistoried buildings, ISET Journal of Earthquake Technology "
            + "44(1), 213-231, equations 14 to 22",
        Parameter.choice(
                "variant",
                "equation 18, 21 or 22, or 14 with a record's true spectra",
                "full",
                "quasi-srss",
                "srss",
                TRUE_SPECTRA)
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
  public CompositeForm prepare(ModalContext context) {
    List<Mode> modes = context.modes();
    int n = modes.size();
    double[] psa = context.accelerations();
    double pga = context.zeroPeriodAcceleration();
    if (!(pga > 0)) {
      throw new InputException(
          "kumari-gupta needs a positive zero-period acceleration: correct the spectrum");
    }
    String variant = context.arguments().text("variant");
    SquaredOrdinates squares =
        variant.equals(TRUE_SPECTRA) ? ofRecord(context, psa) : approximated(context, psa, pga);
    if (modes.stream().anyMatch(mode -> mode.damping() == 0)) {
      context
          .notes()
          .warn(
              "the rule assumes a stationary response, which a mode without damping never reaches");
    }
    double[] sv2 = squares.velocity();
    double[] rsa2 = squares.relative();

    // The first two terms of equation 18. Equations 21 and 22 drop the second.
    boolean middle = variant.equals("full") || variant.equals(TRUE_SPECTRA);
    QuadraticForm withGround =
        QuadraticForm.includingStatic(
            n, (i, j) -> j == n ? 1 : i == n && middle ? (sv2[j] - rsa2[j]) / (psa[j] * pga) : 0);
    // ra² of equation 20, or of equation 22, which takes the modes as uncorrelated.
    QuadraticForm relative =
        variant.equals("srss")
            ? QuadraticForm.symmetric(n, (j, k) -> j == k ? rsa2[j] / (psa[j] * psa[j]) : 0)
            : QuadraticForm.of(
                n, (j, k) -> pair(modes.get(j), modes.get(k), sv2[j], rsa2[j]) / (psa[j] * psa[k]));
    return CompositeForm.of(List.of(withGround, relative), KumariGupta::peak);
  }

  /** Equation 18, with the check of equation 17 that ra² is not negative. */
  private static double peak(double[] terms) {
    double square = terms[0] + Math.max(0, terms[1]);
    if (square < -QuadraticForm.ROUND_OFF * Math.abs(terms[0])) {
      throw new NegativeSquareException();
    }
    return Math.sqrt(Math.max(0, square));
  }

  /**
   * Each mode's squared ordinates, in g².
   *
   * @param velocity (ω SV)², from the peak relative velocity
   * @param relative RSA², from the peak relative acceleration
   */
  private record SquaredOrdinates(double[] velocity, double[] relative) {}

  /** The approximations that lead to equation 16: PSA for ω SV, and equation 15 for RSA. */
  private static SquaredOrdinates approximated(ModalContext context, double[] psa, double pga) {
    double tc = GroundMotion.meanPeriod(context, "tc");
    warnOfStiffBuilding(context, tc);
    SquaredOrdinates squares = new SquaredOrdinates(new double[psa.length], new double[psa.length]);
    for (int j = 0; j < psa.length; j++) {
      // A mode that lies on Tc is not above it, whatever the round-off.
      double sign = context.modes().get(j).period() <= tc * (1 + 1e-12) ? -1 : 1;
      squares.velocity()[j] = psa[j] * psa[j];
      squares.relative()[j] = Math.max(0, psa[j] * psa[j] + sign * pga * pga);
    }
    return squares;
  }

  /** The true ordinates of equation 14, whose ratios of η and of β are taken as 1. */
  private static SquaredOrdinates ofRecord(ModalContext context, double[] psa) {
    List<Mode> modes = context.modes();
    Spectrum record = context.spectrum();
    double[] sv = record.velocities(modes).orElseThrow(KumariGupta::notARecord);
    double[] rsa = record.relativeAccelerations(modes).orElseThrow(KumariGupta::notARecord);
    if (context.arguments().has("tc")) {
      context.notes().warn("tc is not used by the variant " + TRUE_SPECTRA);
    }
    // A modal table may state other ordinates than the record's, which then gives only ratios.
    double[] own = record.accelerations(modes);
    SquaredOrdinates squares = new SquaredOrdinates(new double[psa.length], new double[psa.length]);
    for (int j = 0; j < psa.length; j++) {
      squares.velocity()[j] = Math.pow(modes.get(j).omega() * sv[j] * psa[j] / own[j], 2);
      squares.relative()[j] = Math.pow(rsa[j] * psa[j] / own[j], 2);
    }
    return squares;
  }

  private static InputException notARecord() {
    return new InputException(
        "kumari-gupta:variant="
            + TRUE_SPECTRA
            + " needs true velocity and relative acceleration spectra: give a record or a suite as --spectrum, or choose another variant");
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

  private static void warnOfStiffBuilding(ModalContext context, double tc) {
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
  }
}
