package org.modecomb.spi;

/**
 * The moments λₖ = ∫ ωᵏ G(ω) dω of a stationary response's one-sided spectral density G, with ω in
 * rad/s. They tell how large the response is, how fast it swings and how high it peaks.
 *
 * @param lambda0 the mean square of the response
 * @param lambda1 the first moment
 * @param lambda2 the mean square of the response's rate of change
 */
public record SpectralMoments(double lambda0, double lambda1, double lambda2) {
  /** Returns the root mean square, √λ₀. */
  public double rms() {
    return Math.sqrt(lambda0);
  }

  /**
   * Returns ν = √(λ₂/λ₀)/π: how often in a second the response crosses zero, and so how many peaks
   * its magnitude has, at one for each half cycle. A response that is zero gives NaN.
   */
  public double peakRate() {
    return lambda0 > 0 ? Math.sqrt(lambda2 / lambda0) / Math.PI : Double.NaN;
  }

  /**
   * Returns δ = √(1 − λ₁²/(λ₀λ₂)), which is 0 for a sine and nears 1 for a broad band of
   * frequencies. A response that is zero gives NaN.
   */
  public double bandwidth() {
    return lambda0 > 0 && lambda2 > 0
        ? Math.sqrt(Math.max(0, 1 - lambda1 / lambda0 * (lambda1 / lambda2)))
        : Double.NaN;
  }

  /**
   * Returns the mean of the largest peak in so many seconds, over the root mean square. This is Der
   * Kiureghian's (1980) peak factor, as secondary sources give it. It is finite for any response.
   */
  public double peakFactor(double seconds) {
    double delta = bandwidth();
    // The peaks of a narrow band come in clumps, so only a share of them are independent.
    double share = delta < 0.1 ? 2 * delta : Math.min(1, 1.63 * Math.pow(delta, 0.45) - 0.38);
    double peaks = share * peakRate() * seconds;
    double x = Math.sqrt(2 * Math.log(peaks > 2.1 ? peaks : 2.1));
    return x + 0.5772 / x;
  }
}
