package org.modecomb.spi;

/**
 * One mode as an oscillator.
 *
 * @param omega circular frequency in rad/s, positive
 * @param damping ratio of critical damping, from 0 up to but excluding 1
 */
public record Mode(double omega, double damping) {
  /** Throws {@link InputException} for a value outside its range. */
  public Mode {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new InputException("a mode's frequency must be positive and finite, but is " + omega);
    }
    if (!(damping >= 0 && damping < 1)) {
      throw new InputException(
          "damping is a ratio from 0 to below 1, but is " + damping + ". For 5 %, write 0.05");
    }
  }

  /** Returns the period in seconds. */
  public double period() {
    return 2 * Math.PI / omega;
  }

  /** Returns the frequency in hertz. */
  public double frequency() {
    return omega / (2 * Math.PI);
  }
}
