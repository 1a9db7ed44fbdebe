package org.modecomb.motion.internal.oscillator;

import java.util.stream.IntStream;
import org.modecomb.spi.Mode;

/**
 * The oscillator ü + 2ζω u̇ + ω² u = a(t), solved exactly where a is linear in time.
 *
 * <p>Within such a step ü is a free vibration, and so is each of its derivatives. That gives the
 * bound on what can hide between two samples, which lets every search skip most of a record.
 */
public final class Oscillator {
  /** Below this ωτ the closed forms lose digits by cancellation, and a series takes over. */
  private static final double SERIES_BELOW = 0.5;

  private static final int MOST_TERMS = 20;

  private static final double[] INVERSE =
      IntStream.range(0, MOST_TERMS + 3).mapToDouble(n -> 1.0 / n).toArray();

  private final double omega;
  private final double decay;
  private final double dampedOmega;

  public Oscillator(Mode mode) {
    omega = mode.omega();
    decay = mode.damping() * omega;
    dampedOmega = omega * Math.sqrt(1 - mode.damping() * mode.damping());
  }

  public double omega() {
    return omega;
  }

  /** Returns ζω, the rate at which free vibration dies away. */
  public double decay() {
    return decay;
  }

  public double dampedOmega() {
    return dampedOmega;
  }

  /** Returns ü, or the next derivative when each argument is one derivative higher. */
  public double acceleration(double u, double v, double ground) {
    return ground - 2 * decay * v - omega * omega * u;
  }

  /** Returns the amplitude of the free vibration that starts with this value and rate. */
  public double amplitude(double value, double rate) {
    double sine = (rate + decay * value) / dampedOmega;
    return Math.sqrt(value * value + sine * sine);
  }

  /**
   * Returns how far ü can rise above the larger of its values at the ends of a step, for each unit
   * of its amplitude. For u̇ divide by ω, and for u by ω².
   */
  public double overshoot(double step) {
    return Math.min(omega * step * omega * step / 8, 2);
  }

  /**
   * Returns the weights of (u, u̇, a at the start, a at the end) that give u, and then those that
   * give u̇, a time τ into a step.
   */
  public double[] weights(double tau, double step) {
    double[] g = omega * tau < SERIES_BELOW ? impulseBySeries(tau) : impulse(tau);
    return new double[] {
      g[0] + 2 * decay * g[1],
      g[1],
      g[2] - g[3] / step,
      g[3] / step,
      -omega * omega * g[1],
      g[0],
      g[1] - g[2] / step,
      g[2] / step
    };
  }

  /** Returns the most that a value can reach in a step, from its ends and its overshoot. */
  double ceiling(double start, double end, double overshoot, double step) {
    double rise = Math.abs(end - start);
    double higher = Math.abs(start + end) / 2 + rise / 2;
    if (overshoot(step) >= 2) {
      return higher + overshoot;
    }
    // Here the overshoot bounds the curvature, so the value lies under a parabola through its ends.
    return rise >= 4 * overshoot
        ? higher
        : higher - rise / 2 + overshoot + rise * rise / (16 * overshoot);
  }

  /** Returns the unit impulse response's derivative, itself, and its first and second integrals. */
  private double[] impulse(double tau) {
    double fade = Math.exp(-decay * tau);
    double g = fade * Math.sin(dampedOmega * tau) / dampedOmega;
    double rate = fade * Math.cos(dampedOmega * tau) - decay * g;
    double first = (1 - rate - 2 * decay * g) / (omega * omega);
    return new double[] {rate, g, first, (tau - g - 2 * decay * first) / (omega * omega)};
  }

  private double[] impulseBySeries(double tau) {
    double rate = 0;
    double g = 0;
    double first = 0;
    double second = 0;
    double before = 0;
    double term = 1; // The Taylor term of order n, over τ.
    for (int n = 1; n <= MOST_TERMS && Math.abs(term) + Math.abs(before) > 1e-17; n++) {
      rate += n * term;
      g += term;
      first += term * INVERSE[n + 1];
      second += term * INVERSE[n + 1] * INVERSE[n + 2];
      double next =
          -(2 * decay * tau * term + omega * tau * omega * tau * INVERSE[n] * before)
              * INVERSE[n + 1];
      before = term;
      term = next;
    }
    return new double[] {rate, g * tau, first * tau * tau, second * tau * tau * tau};
  }

  /** Applies {@link #weights} to get u. */
  public static double displacement(double[] w, double u, double v, double start, double end) {
    return (w[0] * u + w[1] * v) + (w[2] * start + w[3] * end);
  }

  /** Applies {@link #weights} to get u̇. */
  public static double velocity(double[] w, double u, double v, double start, double end) {
    return (w[4] * u + w[5] * v) + (w[6] * start + w[7] * end);
  }
}
