package org.modecomb.spi;

import java.util.List;

/**
 * A power spectral density of ground acceleration that is compatible with a response spectrum: an
 * oscillator's mean peak under it is close to the spectrum's ordinate. Immutable.
 *
 * <p>It lets a rule work out how any linear response behaves, by random vibration:
 *
 * <pre>{@code
 * SpectralDensity density = SpectralDensity.compatibleWith(spectrum, 15, notes);
 * SpectralDensity.FrequencyQuadrature grid = density.quadrature(List.of(mode));
 * double peak = density.meanPeak(grid.moments(grid.squaredGains(mode)));  // in g
 * }</pre>
 *
 * <p>An earthquake is not stationary, and two devices stand for that. Every transfer function is
 * evaluated at s = 1/D + iω in place of iω, where D is the duration, because resonance has only
 * that long to build up. And a mean peak is taken over D/3, the strongest part of the motion. Both
 * were chosen to fit 58 recorded components; the method is this project's own assembly.
 */
public final class SpectralDensity {
  /** The damping ratio of the spectrum that the density is fitted to. */
  public static final double FITTED_DAMPING = 0.05;

  private static final double LOWEST_OMEGA = 2 * Math.PI * 0.02;

  /** The step in ln ω, and the steps from 0.02 to 100 Hz. */
  private static final double STEP = 0.01;

  private static final int STEPS = 852;

  /** A step is cut into at most so many parts, which resolve a damping ratio of 0.005 %. */
  private static final int MOST_PARTS = 200;

  private final double duration;
  private final double firstOmega;
  private final double spacing;
  private final double[] logDensities;
  private final SpectrumMisfit misfit;

  /**
   * How far the mean peaks of oscillators under the density are from the spectrum, as peak /
   * ordinate − 1. No density is flat enough at high frequencies to fit a code's spectrum there.
   *
   * @param mean the mean size of the error over the frequencies fitted
   * @param worst the error of the largest size, with its sign
   * @param frequency where that is, in hertz
   */
  public record SpectrumMisfit(double mean, double worst, double frequency) {}

  /** Makes the density that has these values of ln G at frequencies evenly spaced in ln ω. */
  SpectralDensity(
      double duration,
      double firstOmega,
      double spacing,
      double[] logDensities,
      SpectrumMisfit misfit) {
    this.duration = duration;
    this.firstOmega = firstOmega;
    this.spacing = spacing;
    this.logDensities = logDensities.clone();
    this.misfit = misfit;
  }

  /**
   * Fits a density to a spectrum's ordinates at 5 % damping, from 0.05 to 100 Hz.
   *
   * @param duration the seconds from 5 to 95 % of the motion's Arias intensity
   * @param notes are told the misfit, and warned of a spectrum that is jagged or too short
   * @throws InputException if the duration or an ordinate is not positive, or the spectrum {@link
   *     Spectrum#isReduced is reduced}
   */
  public static SpectralDensity compatibleWith(Spectrum spectrum, double duration, Notes notes) {
    return DensityFit.of(spectrum, duration, notes);
  }

  /** Returns ω, in rad/s, so many steps above the lowest frequency of the integrals. */
  static double omegaAt(double steps) {
    return LOWEST_OMEGA * Math.exp(STEP * steps);
  }

  /** Returns the duration D in seconds. */
  public double duration() {
    return duration;
  }

  /** Returns how well the density fits its spectrum. */
  public SpectrumMisfit misfit() {
    return misfit;
  }

  /** Returns the one-sided density G at ω rad/s, in g² for each rad/s. */
  public double at(double omega) {
    int last = logDensities.length - 1;
    double place = Math.max(0, Math.min(last, Math.log(omega / firstOmega) / spacing));
    int below = Math.min((int) place, last - 1);
    double rise = logDensities[below + 1] - logDensities[below];
    return Math.exp(logDensities[below] + (place - below) * rise);
  }

  /** Returns the mean of the largest peak of a response that has these moments. */
  public double meanPeak(SpectralMoments moments) {
    return moments.peakFactor(duration / 3) * moments.rms();
  }

  /** Returns frequencies for integrals, close enough to resolve the resonance of each mode. */
  public FrequencyQuadrature quadrature(List<Mode> modes) {
    double leastDamping = STEP;
    for (Mode mode : modes) {
      leastDamping = Math.min(leastDamping, mode.damping() + 1 / (duration * mode.omega()));
    }
    return new FrequencyQuadrature(
        this, (int) Math.min(MOST_PARTS, Math.ceil(STEP / leastDamping)));
  }

  /**
   * Frequencies from 0.02 to 100 Hz with weights, so that ∫ f(ω) G(ω) dω is Σ f(ωᵢ) weightᵢ.
   * Immutable.
   */
  public static final class FrequencyQuadrature {
    private final double shift;
    private final double[] omegas;
    private final double[] weights;

    private FrequencyQuadrature(SpectralDensity density, int parts) {
      shift = 1 / density.duration;
      omegas = new double[STEPS * parts + 1];
      weights = new double[omegas.length];
      for (int i = 0; i < omegas.length; i++) {
        omegas[i] = omegaAt((double) i / parts);
        weights[i] = density.at(omegas[i]) * omegas[i] * STEP / parts;
      }
    }

    /** Returns the number of frequencies. */
    public int size() {
      return omegas.length;
    }

    /** Returns a frequency in rad/s. */
    public double omega(int i) {
      return omegas[i];
    }

    /** Returns G dω at a frequency, in g². */
    public double weight(int i) {
      return weights[i];
    }

    /** Returns σ = 1/D. Evaluate every transfer function at s = σ + iω. */
    public double shift() {
      return shift;
    }

    /** Returns |H|² at each frequency, for the pseudo-acceleration H = ωⱼ²/(ωⱼ² + 2ζωⱼs + s²). */
    public double[] squaredGains(Mode mode) {
      double square = mode.omega() * mode.omega();
      double decay = mode.damping() * mode.omega();
      double[] gains = new double[omegas.length];
      for (int i = 0; i < gains.length; i++) {
        double real = square + (2 * decay + shift) * shift - omegas[i] * omegas[i];
        double imaginary = 2 * (decay + shift) * omegas[i];
        gains[i] = square * square / (real * real + imaginary * imaginary);
      }
      return gains;
    }

    /** Returns the moments of the response that has these values of |H|² at the frequencies. */
    public SpectralMoments moments(double[] squaredGains) {
      double lambda0 = 0;
      double lambda1 = 0;
      double lambda2 = 0;
      for (int i = 0; i < omegas.length; i++) {
        double power = squaredGains[i] * weights[i];
        lambda0 += power;
        lambda1 += power * omegas[i];
        lambda2 += power * omegas[i] * omegas[i];
      }
      return new SpectralMoments(lambda0, lambda1, lambda2);
    }
  }
}
